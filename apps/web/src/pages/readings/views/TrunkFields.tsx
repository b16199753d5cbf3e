import type { Row } from "@trunkwatch/api";
import type { FieldInfo } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { UNKNOWN } from "../../../format/quantity.ts";
import { cellAt, showField } from "../../../readings/fields.tsx";
import { CsvButton } from "../../../table/CsvButton.tsx";
import type { Cell } from "../../../table/columns.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { Term } from "../../../ui/Term.tsx";
import styles from "../detail.module.css";
import { sectionsOf } from "../FieldSections.tsx";
import { useFarEnd } from "./use-far-end.ts";

function cellsOf(ends: readonly Row[], fields: readonly FieldInfo[]): Cell[][] {
  return [
    ["Field", "Unit", ...ends.map(({ switchName, name }) => `${switchName} ${name}`)],
    ...fields.map(({ key, label, unit }) => [label, unit, ...ends.map((end) => cellAt(end, key))]),
  ];
}

/** Every polled value, of both ends side by side. */
export function TrunkFields({ near }: { near: Row<"trunk"> }): ReactElement {
  const far = useFarEnd(near);
  const ends = typeof far === "string" ? [near] : [near, far];
  return (
    <div className={`${styles.sections} ${styles.wideSections}`}>
      {sectionsOf(ends).map(([section, fields]) => (
        <Panel
          key={section}
          title={section}
          actions={<CsvButton name={`${near.name} ${section}`} source={() => cellsOf(ends, fields)} />}
        >
          <table className={styles.ends} aria-label={`${section} at each end`}>
            <thead>
              <tr>
                <td />
                {ends.map(({ switchId, switchName, name }) => (
                  <th key={switchId + name} scope="col">
                    {switchName} {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {fields
                .filter(({ type }) => type !== "numbers")
                .map((field) => (
                  <tr key={field.key}>
                    <th scope="row">
                      <Term help={field.help}>{field.label}</Term>
                    </th>
                    {ends.map((end) => (
                      <td key={end.switchId + end.name} className={end.stale ? "muted" : undefined}>
                        {showField(end, field) ?? UNKNOWN}
                      </td>
                    ))}
                  </tr>
                ))}
            </tbody>
          </table>
        </Panel>
      ))}
    </div>
  );
}
