import { SWITCH_DEFAULTS } from "@trunkwatch/api";
import { Fragment, type ReactElement } from "react";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./import.module.css";

const { port, pollSeconds, timeoutMs, retries } = SWITCH_DEFAULTS;
const GUIDE = {
  Host: "Required. An IP address or a host name.",
  Community: "Required, except for SNMPv3. The read community. It is stored encrypted.",
  Name: "Shown in place of the node's own name.",
  Port: `${port} if empty.`,
  Version: "1, 2c or 3. If empty, v2c is tried and then v1.",
  Tags: "Such as a region. Separate several with commas.",
  "Poll interval": `${pollSeconds} s if empty.`,
  Timeout: `${timeoutMs} ms if empty.`,
  Retries: `${retries} if empty.`,
  User: "For SNMPv3, with Auth protocol, Auth key, Privacy protocol, Privacy key and Context as needed.",
  "Trap community": "If traps carry another community.",
  Paused: "Yes adds the switch without polling it.",
};

export function ColumnGuide(): ReactElement {
  return (
    <Panel title="Columns">
      <dl className={styles.guide}>
        {Object.entries(GUIDE).map(([names, meaning]) => (
          <Fragment key={names}>
            <dt>{names}</dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
      <p className="muted">
        Any order and case will do, and so will usual headers such as “IP Address” and “SNMP Version”. Other columns are
        ignored.
      </p>
    </Panel>
  );
}
