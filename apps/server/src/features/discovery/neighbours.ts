import { type Neighbour, NODE_PLACEHOLDER } from "@trunkwatch/api/discovery";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Services } from "../../network/services.ts";
import { recentGraphOf } from "../map/index.ts";

/** The nodes at the far end of a polled switch's links that nobody polls. */
export async function unpolledNeighbours({ network, clock }: Services): Promise<Neighbour[]> {
  const { nodes, links } = await recentGraphOf(network, clock.now());
  // A PNNI neighbour whose name is unknown goes by its node id, and has another text as its name.
  const unpolled = nodes.filter(({ id, name, switchId }) => switchId === null && id === name.toUpperCase());
  const seenFrom = new Map(unpolled.map(({ id }) => [id, new Set<string>()]));
  for (const { ends } of links) {
    const near = network.find(ends[0].switchId ?? "");
    if (near) seenFrom.get(ends[1].nodeId ?? "")?.add(near.name);
  }
  return [...seenFrom]
    .map(([nodeName, names]) => ({ nodeName, seenFrom: [...names].sort(compareNames) }))
    .sort((a, b) => compareNames(a.nodeName, b.nodeName));
}

/** A node's name comes from a switch. Only a single DNS label is taken, so that it cannot lead out of the pattern's domain. */
export function hostsByPattern(pattern: string, neighbours: readonly Neighbour[]): string[] {
  return neighbours
    .filter(({ nodeName }) => /^(?![\d-]+$)\w([\w-]{0,61}\w)?$/.test(nodeName))
    .map(({ nodeName }) => pattern.replaceAll(NODE_PLACEHOLDER, nodeName.toLowerCase()));
}
