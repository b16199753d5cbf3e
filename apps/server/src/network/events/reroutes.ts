import { orderPath, type PathHop, pathText, teardownText } from "@trunkwatch/passport/kinds";
import type { Network } from "../snapshots/network.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import type { StateChange } from "./store.ts";
import { trunkFinder } from "./trunk-finder.ts";

/** The PORS connections that are up on another path than they last had, whether or not a poll saw them down between. */
export function reroutesOf(before: SwitchView, after: SwitchView, network: Network): StateChange[] {
  const earlier = new Map(before.readings("porsConnection").map((reading) => [reading.name, reading]));
  const trunksOf = trunkFinder(network);
  return after.readings("porsConnection").flatMap((connection): StateChange[] => {
    const { name, pathTrunks, remoteNode } = connection;
    const last = earlier.get(name);
    const left = last?.pathTrunks?.length ? last.pathTrunks : last?.previousPathTrunks;
    if (!left?.length || !pathTrunks?.length || pathText(left, null) === pathText(pathTrunks, null)) return [];
    // Both ends see the reroute. The calling end records it, unless it is not polled.
    if (connection.end === "called" && remoteNode && trunksOf(remoteNode)) return [];
    const ordered = (trunks: readonly PathHop[]): string =>
      pathText(orderPath(after.nodeName ?? "", remoteNode, trunks, trunksOf).hops, remoteNode);
    const [oldValue, newValue] = [ordered(left), ordered(pathTrunks)];
    const teardown = teardownText(connection.lastTearDownReason);
    const message = `Rerouted to ${newValue}. Was ${oldValue}${teardown ? `. Teardown reason: ${teardown}` : ""}`;
    return [{ type: "reroute", kind: "porsConnection", name, from: null, to: null, oldValue, newValue, message }];
  });
}
