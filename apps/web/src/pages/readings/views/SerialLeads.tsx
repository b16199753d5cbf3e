import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatState } from "../../../format/words.ts";
import { Mark } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import styles from "../detail.module.css";

/** The control signals of a serial port that are on, or should be. */
export function SerialLeads({ port }: { port: Row<"port"> }): ReactElement | null {
  const on = port.serial?.leads;
  if (!on) return null;
  const leads = [...new Set([...(port.serial?.requiredLeads ?? []), ...on])];
  const [onTone, offTone] = port.stale ? (["unknown", "unknown"] as const) : (["up", "down"] as const);
  return (
    <Panel
      title="Leads"
      help="The control signals that are on, and those that are off although data transfer requires them."
    >
      <ul className={styles.leads}>
        {leads.map((lead) => (
          <li key={lead}>
            <b>{formatState(lead)}</b>{" "}
            {on.includes(lead) ? <Mark tone={onTone}>on</Mark> : <Mark tone={offTone}>off</Mark>}
          </li>
        ))}
        {leads.length === 0 && <li className="muted">All are off</li>}
      </ul>
    </Panel>
  );
}
