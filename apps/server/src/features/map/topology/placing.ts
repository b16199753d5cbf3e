import { type Graph, layOut, type Point } from "@trunkwatch/passport";
import type { Services } from "../../../network/services.ts";
import { FEW_SWITCHES } from "./graph.ts";
import { layOutInThread } from "./layout-thread.ts";
import { mapSlice } from "./slice.ts";
import { loadPlaces, type Places, savePlaces } from "./store.ts";

export const LAYOUT_LOCK = "map-layout";

type Edge = [string, string];

interface Joined {
  /** The nodes that have a link to another. */
  ids: string[];
  edges: Edge[];
}

/** Graphs that share their nodes differ only in states and figures. */
const joinedByNodes = new WeakMap<Graph["nodes"], Joined>();

async function joinedOf({ nodes, links }: Graph): Promise<Joined> {
  const known = joinedByNodes.get(nodes);
  if (known) return known;
  const edges: Edge[] = [];
  const linked = new Set<string>();
  await mapSlice.each(links, ({ ends }) => {
    const [from, to] = [ends[0].nodeId, ends[1].nodeId];
    if (!from || !to || from === to) return;
    edges.push([from, to]);
    linked.add(from).add(to);
  });
  const joined = { ids: [...linked], edges };
  joinedByNodes.set(nodes, joined);
  return joined;
}

/** Nodes that have no place, for want of links or of a layout, wait in rows below the rest. */
function withRestShelved({ nodes }: Graph, places: Places): Places {
  if (nodes.every(({ id }) => places.has(id))) return places;
  const points = layOut(
    nodes.map(({ id }) => id),
    [],
    places,
  );
  return new Map([...points].map(([id, at]) => [id, places.get(id) ?? { ...at, pinned: false }]));
}

/** Gives each node a place when it is first shown with a link, and stores it so that it never moves by itself. */
export class Placing {
  /** The last layout made while first polls were still bringing more nodes. It is shown, but not stored. */
  #draft: Map<string, Point> = new Map();
  #running: Promise<void> | undefined;

  constructor(private readonly services: Services) {}

  async placesOf(graph: Graph): Promise<Places> {
    const { db, network } = this.services;
    const { ids, edges } = await joinedOf(graph);
    const stored = await loadPlaces(db);
    await mapSlice.yieldIfSpent();
    if (ids.every((id) => stored.has(id))) return withRestShelved(graph, stored);

    const small = network.size <= FEW_SWITCHES;
    const importing = network.all().some(({ reachability }) => reachability === "pending");
    // A large import is laid out each time it doubles, which in all costs no more than two whole layouts.
    const outdated = small ? ids.some((id) => !this.#draft.has(id)) : ids.length >= 2 * this.#draft.size;
    if (outdated || !importing) this.#running ??= this.#layOut(ids, edges, { importing, announce: !small });
    if (small) await this.#running;

    const places = small ? await loadPlaces(db) : stored;
    for (const [id, at] of this.#draft) if (!places.get(id)?.pinned) places.set(id, { ...at, pinned: false });
    return withRestShelved(graph, places);
  }

  forget(): void {
    this.#draft = new Map();
  }

  async settled(): Promise<void> {
    await this.#running;
  }

  async #layOut(
    ids: string[],
    edges: Edge[],
    { importing, announce }: Record<"importing" | "announce", boolean>,
  ): Promise<void> {
    const { db, bus, locks, log, stopping } = this.services;
    try {
      await locks.run(LAYOUT_LOCK, async () => {
        const stored = await loadPlaces(db);
        // A few nodes placed early would make a poor frame for an import of many more.
        const outgrown = ids.filter((id) => !stored.has(id)).length > Math.max(2, ids.length / 2);
        const kept = new Map([...stored].filter(([, { pinned }]) => pinned || !outgrown));
        this.#draft = await layOutInThread([ids, edges, kept], stopping);
        if (importing) return;
        const placed = [...this.#draft].filter(([id]) => !kept.has(id));
        await savePlaces(
          db,
          placed.map(([nodeId, { x, y }]) => ({ nodeId, x, y })),
          false,
        );
        this.forget();
      });
      if (announce) bus.publish({ topics: ["readings"] });
    } catch (error) {
      if (!stopping.aborted) log.warn({ err: error }, "Could not make or store the map's layout");
    } finally {
      this.#running = undefined;
    }
  }
}
