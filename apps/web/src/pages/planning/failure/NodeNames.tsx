import type { NodeRef } from "@trunkwatch/api/planning-failure";
import type { ReactElement } from "react";
import { SwitchLink } from "../../../readings/links.tsx";
import styles from "../planning.module.css";

const MAX_NAMED = 12;

export const nodeNames = (nodes: readonly NodeRef[]): string => nodes.map(({ nodeId }) => nodeId).join(", ");

export function NodeNames({ nodes }: { nodes: readonly NodeRef[] }): ReactElement {
  const rest = nodes.slice(MAX_NAMED);
  return (
    <span className={styles.names}>
      {nodes.slice(0, MAX_NAMED).map(({ nodeId, switchId }) => (
        <span key={nodeId}>
          {switchId ? <SwitchLink switchId={switchId}>{nodeId}</SwitchLink> : `${nodeId} (not polled)`}
        </span>
      ))}
      {rest.length > 0 && <span title={nodeNames(rest)}>and {rest.length} more</span>}
    </span>
  );
}
