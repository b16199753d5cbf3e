import { type LayerStack, stackSchema } from "@trunkwatch/api/stack";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { ComponentLink, SwitchLink } from "../../readings/links.tsx";
import { Fold } from "../../ui/Fold.tsx";
import { HealthMark, Tag } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded } from "../../ui/states.tsx";
import { LineDiagnosis } from "./LineDiagnosis.tsx";
import styles from "./stack.module.css";

type End = LayerStack["ends"][number];
type Layer = End["layers"][number];

const LEVEL_TITLES: Record<Layer["level"], string> = {
  trunk: "Trunk",
  interface: "Interface",
  group: "Group",
  port: "Port",
  card: "Card",
};

function LayerBox({ switchId, layer }: { switchId: string; layer: Layer }): ReactElement {
  const { kind, name, health, stale, reasons, broken } = layer;
  return (
    <div className={styles.layer} data-tone={broken ? health : undefined} title={KINDS[kind].label}>
      <ComponentLink {...{ switchId, kind, name }} main />
      <HealthMark health={health} stale={stale} />
      {broken && <Tag tone={health}>{health === "troubled" ? "fault here" : "broken layer"}</Tag>}
      {reasons.length > 0 && <small>{reasons.join(". ")}</small>}
    </div>
  );
}

function Layers({ ends }: { ends: readonly End[] }): ReactElement {
  const levels = Object.entries(LEVEL_TITLES).filter(([level]) =>
    ends.some(({ layers }) => layers.some((layer) => layer.level === level)),
  );
  const keyOf = ({ switchId, layers }: End): string => `${switchId} ${layers[0]?.name}`;
  return (
    <table className={styles.layers} aria-label="Layers">
      <thead>
        <tr>
          <td />
          {ends.map((end) => (
            <th key={keyOf(end)} scope="col">
              <SwitchLink switchId={end.switchId}>{end.switchName}</SwitchLink>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {levels.map(([level, title]) => (
          <tr key={level}>
            <th scope="row">{title}</th>
            {ends.map((end) => (
              <td key={keyOf(end)}>
                {end.layers
                  .filter((layer) => layer.level === level)
                  .map((layer) => (
                    <LayerBox key={layer.name} switchId={end.switchId} layer={layer} />
                  ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What a component runs on at both ends, and what the line alarms say of a fault. */
export function StackPanel({ switchId, name }: { switchId: string; name: string }): ReactElement | null {
  const query = useApi("readings", "/stack", stackSchema, { params: { switchId, name } });
  if (query.isPending || query.data?.ends.every(({ layers }) => layers.length < 2)) return null;
  return (
    <Loaded query={query}>
      {({ ends, lines }) => {
        const faulty = lines.filter(({ party }) => party !== null);
        const [worst, ...others] = faulty.map((line) => <LineDiagnosis key={line.ports.join()} line={line} />);
        const isQuiet = lines.length > 0 && faulty.length === 0 && !lines.some(({ stale }) => stale);
        return (
          <>
            {worst}
            {others.length > 0 && (
              <Fold title="Other faulty lines" note={others.length}>
                {others}
              </Fold>
            )}
            <Panel
              title="Layer stack"
              help="What this runs on at each end. The lowest layer that explains a fault is marked."
              note={[isQuiet && "no line alarms", ends.length < 2 && "far end unknown or not polled"]
                .filter(Boolean)
                .join(", ")}
            >
              <Layers ends={ends} />
            </Panel>
          </>
        );
      }}
    </Loaded>
  );
}
