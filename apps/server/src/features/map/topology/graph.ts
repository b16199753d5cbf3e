import { buildGraph, type Graph } from "@trunkwatch/passport";
import type { KindId, ReadingOf } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";

function readingsOf<K extends KindId>(view: SwitchView, kind: K, now: number): readonly ReadingOf<K>[] {
  const readings = view.readings(kind);
  return view.isStale(kind, now) ? readings.map((old) => ({ ...old, stale: true, heldFields: undefined })) : readings;
}

/** The whole network's nodes and links as of now. */
export function graphOf(network: Network, now: number): Graph {
  return buildGraph(
    network.all().map((view) => ({
      switchId: view.id,
      name: view.name,
      nodeName: view.nodeName,
      trunks: readingsOf(view, "trunk", now),
      signalling: readingsOf(view, "signalling", now),
      pnniNodes: view.readings("pnniNode"),
      atmInterfaces: readingsOf(view, "atmInterface", now),
    })),
  );
}
