import { SWITCH_DEFAULTS } from "@trunkwatch/api";
import { Fragment, type ReactElement } from "react";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./import.module.css";

const { port, pollSeconds, timeoutMs, retries } = SWITCH_DEFAULTS;
const GUIDE = {
  host: "Required. An IP address or a host name.",
  community: "Required, except for SNMPv3. The read community. It is stored encrypted.",
  name: "Shown in place of the node's own name.",
  port: `${port} if empty.`,
  version: "1, 2c or 3. If empty, v2c is tried and then v1.",
  tags: "Such as a region. Separate several with commas.",
  "pollSeconds, timeoutMs, retries": `${pollSeconds}, ${timeoutMs} and ${retries} if empty.`,
  "user, authProtocol, authKey, privProtocol, privKey, context": "For SNMPv3.",
  trapCommunity: "If traps carry another community.",
  "paused, acceptOtherReplyAddress": "Yes or no.",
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
