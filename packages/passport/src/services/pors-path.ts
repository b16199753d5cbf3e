import type { Directory } from "../trace/directory.ts";
import { find } from "../trace/network.ts";
import type { Placed } from "../trace/types.ts";
import type { PathTrunk } from "./types.ts";

type End = Placed<"porsConnection">;

/** The same trunk as its other end names it. That end is one of `nodes`. */
function turned(network: Directory, { node, trunk }: PathTrunk, nodes: readonly string[]): PathTrunk | undefined {
  const on = network.named(node);
  const own = on && find(on, "trunk", trunk)?.reading;
  if (own?.remoteNode && own.remoteComponent) return { node: own.remoteNode, trunk: own.remoteComponent };
  for (const other of nodes) {
    const trunks = network.named(other)?.readings.trunk;
    const facing = trunks?.find(({ remoteNode, remoteComponent }) => remoteNode === node && remoteComponent === trunk);
    if (facing) return { node: other, trunk: facing.name };
  }
  return undefined;
}

/**
 * A connection's trunks as its first end names them, in no order. The ends are polled at different times, and the
 * later reading has the path.
 */
export function pathOf(network: Directory, first: End, second: End | undefined): readonly PathTrunk[] {
  const own = first.reading.pathTrunks ?? [];
  if (!second || second.reading.readAt <= first.reading.readAt) return own;
  const later = second.reading.pathTrunks ?? [];
  const nodes = [first.on.nodeName, ...later.map(({ node }) => node)];
  const path = later.flatMap((trunk) => turned(network, trunk, nodes) ?? []);
  return path.length === later.length ? path : own;
}
