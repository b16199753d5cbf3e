import { useDebouncedValue } from "@mantine/hooks";
import { type Scope, scopeLevel } from "@trunkwatch/api/alert-scope";
import { impactSchema } from "@trunkwatch/api/services";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import { endsText } from "../../services/links.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { ImpactCsv, impactKey, impactTitle, servicesText, Unknowns } from "./impact-parts.tsx";
import styles from "./services.module.css";

const SHOWN = 6;

/** Who is on the scope of a maintenance window. It has no links, since following one would lose the form. */
export function ScopeImpact({ scope: typed }: { scope: Scope }): ReactElement | null {
  const [scope] = useDebouncedValue(typed, 200);
  const params = {
    switchId: scope.switchIds,
    tag: scope.tags,
    component: scope.components.map(({ switchId, name }) => `${switchId} ${name}`),
  };
  const enabled = scopeLevel(scope) !== "all";
  const { data, error } = useApi("planning", "/impact/scope", impactSchema, {
    params: { ...params, limit: SHOWN },
    enabled,
    keepPrevious: true,
  });
  if (!enabled) return null;
  if (error) return <p className="muted">The impact is not known. {error.message}</p>;
  if (!data) return null;
  const { items, total, counts, unknowns } = data;
  return (
    <Panel
      title="Impact"
      note={servicesText(counts)}
      actions={total > 0 && <ImpactCsv path="/impact/scope" params={params} />}
      flush
    >
      <ul className={styles.riders}>
        {items.map((item) => (
          <li key={impactKey(item)}>
            {impactTitle(item)} {item.label && <span className="muted">{endsText(item.ends)}</span>}
          </li>
        ))}
        {total > items.length && <li className="muted">and {formatNumber(total - items.length)} more, in the CSV</li>}
        {total === 0 && <li className="muted">Nothing is known to ride on it.</li>}
      </ul>
      <Unknowns unknowns={unknowns} />
    </Panel>
  );
}
