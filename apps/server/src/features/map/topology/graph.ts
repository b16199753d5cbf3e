import { type Graph, type PolledSwitch, Wiring } from "@trunkwatch/passport";
import { Attached } from "@trunkwatch/passport/compact";
import type { KindId, ReadingOf } from "@trunkwatch/passport/kinds";
import { Mutex } from "async-mutex";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { MINUTE } from "../../../platform/runtime/clock.ts";
import { TimeSlice } from "../../../platform/runtime/paced.ts";
import { mapSlice } from "./slice.ts";

/** Up to this many switches, a graph costs too little to be worth sharing. */
export const FEW_SWITCHES = 100;
/** A larger network is paired anew at most this often, which is every 29 s at 4,095 switches. */
const PAIRING_REST_MS_PER_SWITCH = 7;
/** A graph that nobody asks for is dropped, since it keeps old readings in memory. */
const IDLE_MS = MINUTE;

const polledByView = new Attached<SwitchView, { stale: boolean; polled: PolledSwitch }>();

/** The same object for as long as nothing changes. All of these kinds are read together. */
function polledSwitch(view: SwitchView, now: number): PolledSwitch {
  const stale = view.isStale("trunk", now);
  const known = polledByView.get(view);
  if (known?.stale === stale) return known.polled;
  const readingsOf = <K extends KindId>(kind: K): readonly ReadingOf<K>[] =>
    stale ? view.readings(kind).map((old) => ({ ...old, stale, heldFields: undefined })) : view.readings(kind);
  const polled = {
    switchId: view.id,
    name: view.name,
    nodeName: view.nodeName,
    labels: view.labels,
    trunks: readingsOf("trunk"),
    signalling: readingsOf("signalling"),
    pnniNodes: view.readings("pnniNode"),
    atmInterfaces: readingsOf("atmInterface"),
  };
  polledByView.set(view, { stale, polled });
  return polled;
}

/** One network's graph, brought up to date when it is asked for. */
class LiveGraph {
  readonly #turn = new Mutex();
  #wiring: Wiring | undefined;
  #pairing: Promise<Wiring> | undefined;
  #pairedAt = 0;
  #idle: NodeJS.Timeout | undefined;

  constructor(private readonly network: Network) {}

  async graph(now: number, exact: boolean): Promise<Graph> {
    clearTimeout(this.#idle);
    this.#idle = setTimeout(() => (this.#wiring = undefined), IDLE_MS).unref();
    const { graph, outdated, size } = await this.#refresh(now);
    if (!outdated) return graph;
    if (exact || size <= FEW_SWITCHES) {
      // One that is under way may have begun before the change.
      await this.#pairing;
      return (await this.#pair(now)).graph;
    }
    if (Math.abs(now - this.#pairedAt) >= size * PAIRING_REST_MS_PER_SWITCH) {
      // The next request tries again, and one that has to wait for a pairing reports its error.
      this.#pair(now).catch(() => (this.#wiring = undefined));
    }
    return graph;
  }

  #switches(now: number): Promise<PolledSwitch[]> {
    return mapSlice.map(this.network.all(), (view) => polledSwitch(view, now));
  }

  #refresh(now: number): Promise<{ graph: Graph; outdated: boolean; size: number }> {
    return this.#turn.runExclusive(async () => {
      const wiring = this.#wiring ?? (await this.#pair(now));
      const switches = await this.#switches(now);
      const graph = await mapSlice.finish(wiring.refresh(switches));
      return { graph, outdated: wiring.outdated, size: switches.length };
    });
  }

  #pair(now: number): Promise<Wiring> {
    this.#pairing ??= this.#switches(now)
      .then(async (switches) => {
        this.#pairedAt = now;
        this.#wiring = await new TimeSlice().finish(Wiring.of(switches));
        return this.#wiring;
      })
      .finally(() => {
        this.#pairing = undefined;
      });
    return this.#pairing;
  }
}

const graphs = new WeakMap<Network, LiveGraph>();

function liveGraphOf(network: Network): LiveGraph {
  const live = graphs.get(network) ?? new LiveGraph(network);
  graphs.set(network, live);
  return live;
}

/** Nodes and links with their present states and figures. In a large network, new and recabled ones show a little later. */
export const recentGraphOf = (network: Network, now: number): Promise<Graph> => liveGraphOf(network).graph(now, false);

/** The same, after waiting for any new and recabled ones. */
export const exactGraphOf = (network: Network, now: number): Promise<Graph> => liveGraphOf(network).graph(now, true);
