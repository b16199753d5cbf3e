import { buildGraphInSteps, type Graph, type PolledSwitch } from "@trunkwatch/passport";
import type { KindId, ReadingOf } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import { TimeSlice } from "../../../platform/runtime/paced.ts";

function readingsOf<K extends KindId>(view: SwitchView, kind: K, now: number): readonly ReadingOf<K>[] {
  const readings = view.readings(kind);
  return view.isStale(kind, now) ? readings.map((old) => ({ ...old, stale: true, heldFields: undefined })) : readings;
}

function polledSwitch(view: SwitchView, now: number): PolledSwitch {
  return {
    switchId: view.id,
    name: view.name,
    nodeName: view.nodeName,
    trunks: readingsOf(view, "trunk", now),
    signalling: readingsOf(view, "signalling", now),
    pnniNodes: view.readings("pnniNode"),
    atmInterfaces: readingsOf(view, "atmInterface", now),
  };
}

/** The whole network's nodes and links, built a slice at a time so that polls and requests go on. */
export async function pacedGraphOf(network: Network, now: number): Promise<Graph> {
  const steps = buildGraphInSteps(network.all().map((view) => polledSwitch(view, now)));
  const slice = new TimeSlice();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await slice.yieldIfSpent();
  }
}

/** Up to this many switches, a graph costs too little to be worth sharing. */
export const FEW_SWITCHES = 100;
export const SHARED_MS = 3 * SECOND;

const shared = new WeakMap<Network, { madeAt: number; graph: Promise<Graph> }>();

/** In a large network, those who ask within a few seconds of each other share one graph. */
export function recentGraphOf(network: Network, now: number): Promise<Graph> {
  const last = shared.get(network);
  if (last && Math.abs(now - last.madeAt) < SHARED_MS) return last.graph;
  const graph = pacedGraphOf(network, now);
  if (network.all().length > FEW_SWITCHES) shared.set(network, { madeAt: now, graph });
  else shared.delete(network);
  return graph;
}
