import type { ConnectionRef } from "@trunkwatch/api/planning-connections";
import type { Connection, ConnectionEnd, PathIndex } from "@trunkwatch/passport/planning";
import type { TracedService } from "@trunkwatch/passport/services";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";

export interface KnownConnection extends Connection {
  ref: ConnectionRef;
}

interface ReadEnd {
  view: SwitchView;
  end: ConnectionEnd;
}

function endsOf(network: Network, { hops }: TracedService): ReadEnd[] {
  return hops.flatMap(({ switchId, name }) => {
    const view = network.find(switchId);
    const end = view?.reading("porsConnection", name);
    return view && end ? [{ view, end }] : [];
  });
}

/** The calling end selects the route, so its metric and limits hold for both. */
export function withCallersLimits(network: Network, end: ConnectionEnd, service?: TracedService): ConnectionEnd {
  if (end.end === "calling" || !service) return end;
  const caller = endsOf(network, service).find((other) => other.end.end === "calling")?.end;
  return caller ? { ...end, minimize: caller.minimize, maxCost: caller.maxCost, maxDelayMs: caller.maxDelayMs } : end;
}

/** A service that is a PORS connection and is up, from its calling end unless the other has seen a later path. */
export function knownConnection(
  network: Network,
  index: PathIndex,
  service: TracedService,
): KnownConnection | undefined {
  if (service.type !== "porsConnection") return undefined;
  const ends = endsOf(network, service);
  const caller = ends.find(({ end }) => end.end === "calling") ?? ends[0];
  if (!caller) return undefined;
  const hasMoved = ({ end }: ReadEnd): boolean => (end.pathLeftAt ?? "") > caller.end.readAt;
  const { view, end } = ends.find(hasMoved) ?? caller;
  const connection = index.connectionOf(view.nodeName ?? "", withCallersLimits(network, end, service));
  if (!connection) return undefined;
  const { from, to } = connection;
  const ref = {
    switchId: view.id,
    nodeId: from.id,
    name: end.name,
    remoteSwitchId: to.switchId,
    remoteNodeId: to.id,
    remoteName: end.remoteComponent,
    label: service.label,
  };
  return { ref, ...connection };
}
