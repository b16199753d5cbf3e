import { Link, type LinkProps } from "@tanstack/react-router";
import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { rangeSearch } from "../chart/range.ts";
import type { UrlState } from "../routing/url-state.ts";
import { useNode } from "./directory.ts";
import { inspectorLink } from "./inspector-link.ts";
import { readingFor } from "./names.ts";
import styles from "./readings.module.css";

export interface ComponentRef {
  switchId: string;
  name: string;
  /** Worked out from the name where it is left out. */
  kind?: KindId | null;
}

export function switchLink(switchId: string): LinkProps {
  return { to: "/switches/$switchId", params: { switchId } };
}

export function listLink(kind: KindId, search: UrlState = {}): LinkProps {
  return kind === "switch"
    ? { to: "/switches", search }
    : { to: "/$kindPath", params: { kindPath: KINDS[kind].path }, search };
}

/** A component's own page, or the inspector for one that is not polled. */
export function componentLink({ switchId, name, kind }: ComponentRef): LinkProps {
  const target = kind ? { kind, name } : readingFor(name);
  if (!target) return inspectorLink(switchId, name);
  if (target.kind === "switch") return switchLink(switchId);
  return {
    to: "/$kindPath/$switchId",
    params: { kindPath: KINDS[target.kind].path, switchId },
    // Whoever is looking back at a fixed time goes on doing so.
    search: (old: UrlState) => ({ name: target.name, ...(old.from && old.to && rangeSearch(old)) }),
  };
}

interface LinkLook {
  /** The link that a click on its table row follows. */
  main?: boolean;
  children?: ReactNode;
}

export function ComponentLink({ switchId, name, kind, main, children }: ComponentRef & LinkLook): ReactElement {
  return (
    <Link {...componentLink({ switchId, name, kind })} className={styles.link} data-main={main || undefined}>
      {children ?? name}
    </Link>
  );
}

export function SwitchLink({ switchId, main, children }: { switchId: string } & LinkLook): ReactElement {
  return (
    <Link {...switchLink(switchId)} className={styles.link} data-main={main || undefined}>
      {children}
    </Link>
  );
}

/** A node as another switch names it, and perhaps a component on it. Plain text if that node is not polled. */
export function NodeLink({ nodeName, component }: { nodeName: string; component?: string | null }): ReactElement {
  const node = useNode(nodeName);
  const text = component ? `${nodeName} ${component}` : nodeName;
  if (!node) return <span title={node === null ? "This node is not polled" : undefined}>{text}</span>;
  return component ? (
    <ComponentLink switchId={node.id} name={component}>
      {text}
    </ComponentLink>
  ) : (
    <SwitchLink switchId={node.id}>{text}</SwitchLink>
  );
}

/** A component's link with the operator's label after it. `switchName` puts the switch before it. */
export function NamedLink({
  label,
  switchName,
  ...target
}: ComponentRef & { label?: string | null; switchName?: string }): ReactElement {
  return (
    <>
      <ComponentLink {...target} main>
        {target.kind === "switch" ? switchName : [switchName, target.name].join(" ").trim()}
      </ComponentLink>
      {label && (
        <span className={styles.label} title={label}>
          {label}
        </span>
      )}
    </>
  );
}
