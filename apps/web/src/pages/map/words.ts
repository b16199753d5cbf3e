import type { MapNode, TopologyLink, TopologyNode } from "@trunkwatch/api/topology";
import { formatCount } from "../../format/quantity.ts";

export type NodeNames = (nodeId: string | null) => string;

export function nodeNames(nodes: readonly TopologyNode[]): NodeNames {
  const names = new Map<string | null, string>(nodes.map(({ id, name }) => [id, name]));
  return (nodeId) => names.get(nodeId) ?? "unknown far end";
}

/** `MONTREAL Trk/10 – TORONTO Trk/11` */
export function linkTitle({ ends }: TopologyLink, nameOf: NodeNames): string {
  return ends.map((end) => [nameOf(end.nodeId), end.name].join(" ").trim()).join(" – ");
}

export function linkCondition({ health, stale, disagreements }: TopologyLink): string {
  return [health, stale && "stale", disagreements.length > 0 && "ends disagree"].filter(Boolean).join(", ");
}

export function clusterCondition({ nodes, nodesDown, linksDown }: NonNullable<MapNode["cluster"]>): string {
  const down = nodesDown > 0 ? `${nodesDown} down` : linksDown > 0 && `${formatCount(linksDown, "link")} down`;
  return [formatCount(nodes, "node"), down].filter(Boolean).join(", ");
}

export function nodeCondition({ reachability, stale, faults, health, cluster }: MapNode): string {
  if (cluster) return `cluster of ${clusterCondition(cluster)}`;
  if (reachability === null) return "not polled";
  if (reachability === "pending") return "not read yet";
  if (reachability !== "reachable") return reachability;
  if (stale) return "stale";
  if (faults > 0) return `${formatCount(faults, "component")} down or troubled`;
  return health === "up" ? "up" : "read only in part";
}

/** It carries no traffic, so its load says nothing. */
export function isOut({ health }: Pick<TopologyLink, "health">): boolean {
  return health === "down" || health === "locked";
}
