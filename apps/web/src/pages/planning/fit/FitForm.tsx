import { SERVICE_CATEGORIES } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useDirectory } from "../../../readings/directory.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { optionsOf, stateOptions, UrlNumber, UrlSelect } from "../fields.tsx";
import styles from "../planning.module.css";
import { type FitQuestion, type Pool, UNITS } from "./question.ts";

const NO_POOL = { pool: undefined, serviceCategory: undefined };

export function FitForm({ question, pools }: { question: FitQuestion; pools: readonly Pool[] }): ReactElement {
  const [, setUrl] = useUrlState();
  const switches = (useDirectory() ?? []).map(({ id, name }) => ({ value: id, label: name }));
  const { switchId, owner, serviceCategory, pool } = question;
  const own = pools.filter((each) => each.owner === owner);
  const hasCategories = own.some(({ serviceCategories }) => serviceCategories);
  const drawsOn = [
    { group: "Service category", items: hasCategories ? stateOptions(SERVICE_CATEGORIES) : [] },
    { group: "Pool", items: own.map((each) => ({ value: String(each.pool), label: `Pool ${each.pool}` })) },
  ];
  const field = (
    name: string,
    value: string,
  ): { name: string; fallback: string; value: string; className?: string } => ({
    name,
    value,
    fallback: value,
    className: styles.wide,
  });
  return (
    <Panel title="New connection">
      <div className={styles.form}>
        <UrlSelect
          {...field("switchId", switchId)}
          label="Switch"
          data={switches}
          searchable
          onChange={(id) => setUrl({ switchId: id ?? undefined, owner: undefined, ...NO_POOL })}
        />
        <UrlSelect
          {...field("owner", owner)}
          label="Interface, virtual path or port"
          placeholder="Choose one"
          data={[...new Set(pools.flatMap((each) => each.owner ?? []))]}
          searchable
          onChange={(name) => setUrl({ owner: name ?? undefined, ...NO_POOL })}
        />
        <UrlSelect
          {...field("pool", serviceCategory ?? pool ?? "")}
          label="Service category or pool"
          placeholder="Choose one"
          data={drawsOn}
          onChange={(value) =>
            setUrl({ ...NO_POOL, [/^\d/.test(value ?? "") ? "pool" : "serviceCategory"]: value ?? undefined })
          }
        />
        <UrlNumber name="rate" label="Equivalent rate" fallback={question.rate} />
        <UrlSelect name="unit" label="Unit" fallback={question.unit} data={Object.keys(UNITS)} />
        <p className={`${styles.wide} ${styles.basis}`}>
          The rate that CAC would book. The switch's formula is not public: a similar circuit's page shows what it
          books. A cell counts 424 bits.
        </p>
        {own[0]?.ownerType === "interface" && (
          <UrlSelect
            {...field("connection", question.connection)}
            label="Connection"
            data={optionsOf({ vcc: "Virtual channel (Vcc)", vpc: "Virtual path (Vpc)" })}
          />
        )}
      </div>
    </Panel>
  );
}
