import { type Graph, layOut } from "@trunkwatch/passport";
import type { Services } from "../../../network/services.ts";
import { loadPlaces, type Places, savePlaces } from "./store.ts";

export const LAYOUT_LOCK = "map-layout";

function edgesOf({ links }: Graph): [string, string][] {
  return links.flatMap(({ ends: [{ nodeId: from }, { nodeId: to }] }) =>
    from && to && from !== to ? [[from, to]] : [],
  );
}

/** Gives each node a place when it is first shown, and stores it so that it never moves by itself. */
export class Placing {
  #last: { input: string; places: Places } | undefined;

  constructor(private readonly services: Services) {}

  async placesOf(graph: Graph): Promise<Places> {
    const stored = await loadPlaces(this.services.db);
    if (graph.nodes.every(({ id }) => stored.has(id))) return stored;
    return this.services.locks.run(LAYOUT_LOCK, () => this.#placeNewNodes(graph));
  }

  async #placeNewNodes(graph: Graph): Promise<Places> {
    const { db, network, log } = this.services;
    const stored = await loadPlaces(db);
    const ids = graph.nodes.map(({ id }) => id);
    const edges = edgesOf(graph);
    const linked = new Set(edges.flat());
    // A few nodes placed early would make a poor frame for an import of many more.
    const outgrown = [...linked].filter((id) => !stored.has(id)).length > Math.max(2, linked.size / 2);
    const kept = new Map([...stored].filter(([, { pinned }]) => pinned || !outgrown));

    const input = JSON.stringify([ids, edges, [...kept]]);
    if (this.#last?.input !== input) {
      const points = [...layOut(ids, edges, kept)];
      this.#last = { input, places: new Map(points.map(([id, at]) => [id, kept.get(id) ?? { ...at, pinned: false }])) };
    }
    const { places } = this.#last;

    // Where a node belongs is not known before it has links, nor while first polls may still bring more.
    if (network.all().some(({ reachability }) => reachability === "pending")) return places;
    const settled = [...places].filter(([id]) => linked.has(id) && !kept.has(id));
    await savePlaces(
      db,
      settled.map(([nodeId, { x, y }]) => ({ nodeId, x, y })),
      false,
    ).catch((error: unknown) => log.warn({ err: error }, "Could not store the map's layout"));
    return places;
  }
}
