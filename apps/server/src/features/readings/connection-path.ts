import type { ConnectionPath, ConnectionPathQuery } from "@trunkwatch/api";
import { orderPath } from "@trunkwatch/passport/kinds";
import { trunkFinder } from "../../network/events/trunk-finder.ts";
import type { Network } from "../../network/snapshots/network.ts";
import { HttpError } from "../../platform/http/errors.ts";

/** The trunks that a PORS connection crosses, in order from the end asked about. */
export function connectionPath(network: Network, { switchId, name }: ConnectionPathQuery, now: number): ConnectionPath {
  const view = network.get(switchId);
  const connection = view.reading("porsConnection", name);
  if (!connection) throw new HttpError(404, `${view.name} has no PORS connection ${name}`);
  const { pathState, pathTrunks, remoteNode, stale, readAt } = view.row("porsConnection", connection, now);
  const path = orderPath(view.nodeName ?? "", remoteNode, pathTrunks ?? [], trunkFinder(network));
  return { ...path, pathState, remoteNode, stale, readAt };
}
