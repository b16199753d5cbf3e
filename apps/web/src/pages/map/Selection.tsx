import { Button, CloseButton } from "@mantine/core";
import { Link, type LinkProps } from "@tanstack/react-router";
import type { Topology, TopologyLink, TopologyNode } from "@trunkwatch/api/topology";
import type { ReactElement } from "react";
import { useUrlState } from "../../routing/url-state.ts";
import styles from "./MapPage.module.css";
import { linkLink, nodeLink } from "./opening.ts";
import { linkTitle, nodeNames } from "./words.ts";

type Action = [label: string, link: LinkProps];

function nodeActions(node: TopologyNode): Action[] {
  if (!node.switchId) return [["Add this switch", nodeLink(node)]];
  return [
    ["Open", nodeLink(node)],
    ["Find a route from here", { to: "/planning/route", search: { from: node.id } }],
    ["What if it fails?", { to: "/planning/failure", search: { nodes: node.id } }],
  ];
}

function linkActions(link: TopologyLink): Action[] {
  const open: Action = ["Open", linkLink(link)];
  if (link.type !== "trunk") return [open];
  return [open, ["What if it fails?", { to: "/planning/failure", search: { links: link.id } }]];
}

/** Where to go from the node or link that was found. */
export function Selection({ topology: { nodes, links } }: { topology: Topology }): ReactElement | null {
  const [url, setUrl] = useUrlState();
  const node = nodes.find(({ id }) => id === url.node);
  const link = links.find(({ id }) => id === url.link);
  const actions = node ? nodeActions(node) : link && linkActions(link);
  if (!actions) return null;
  return (
    <div className={styles.selection}>
      <strong>{node?.name ?? (link && linkTitle(link, nodeNames(nodes)))}</strong>
      {actions.map(([label, target]) => (
        <Button key={label} size="compact-xs" variant="default" renderRoot={(props) => <Link {...props} {...target} />}>
          {label}
        </Button>
      ))}
      <CloseButton
        size="sm"
        aria-label="Clear the selection"
        onClick={() => setUrl({ node: undefined, link: undefined })}
      />
    </div>
  );
}
