import { Link, useParams } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { useNode } from "../../readings/directory.ts";
import { inspectorLink } from "../../readings/inspector-link.ts";
import { Mark } from "../../ui/marks.tsx";
import styles from "./inspector.module.css";
import { formatValue, type Shown } from "./sections.ts";

/** A link if the node is one of our switches, and plain text if not. */
function RemoteLink({ node, name, children }: { node: string; name: string; children: ReactNode }): ReactElement {
  const found = useNode(node);
  return found ? <Link {...inspectorLink(found.id, name)}>{children}</Link> : <span>{children}</span>;
}

function Text({ attribute }: { attribute: Shown }): ReactElement {
  const { switchId } = useParams({ from: "/shell/switches/$switchId/inspector" });
  const { link, display, value, problem } = attribute;
  if (problem) return <Mark tone="unknown">unknown</Mark>;
  if (link?.node)
    return (
      <RemoteLink node={link.node} name={link.name}>
        {display}
      </RemoteLink>
    );
  if (link) return <Link {...inspectorLink(switchId, link.name)}>{display}</Link>;
  const blank = value === null || (typeof value !== "number" && value.length === 0);
  return blank ? <span className="muted">{display || "empty"}</span> : <span>{formatValue(attribute)}</span>;
}

export function AttributeValue({ attribute }: { attribute: Shown }): ReactElement {
  return (
    <span className={styles.value}>
      {attribute.change && <span className={styles.change}>{attribute.change}</span>}
      <Text attribute={attribute} />
    </span>
  );
}
