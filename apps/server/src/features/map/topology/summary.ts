import {
  linkHasProblem,
  type MapView,
  MOST_FINDINGS,
  nodeHasProblem,
  type Topology,
  type TopologyLink,
  type TopologyNode,
} from "@trunkwatch/api/topology";
import { HEALTHS, type Health } from "@trunkwatch/passport/kinds";
import { mapSlice } from "./slice.ts";

const MOST_BUSIEST = 40;

export const rank = ({ health }: { health: Health }): number => HEALTHS.indexOf(health);

const loadOf = ({ ends }: TopologyLink): number =>
  Math.max(ends[0].utilizationPercent ?? -1, ends[1].utilizationPercent ?? -1);

export const worstFirst = (a: TopologyLink, b: TopologyLink): number => rank(a) - rank(b) || loadOf(b) - loadOf(a);

function tally<Item, State extends object>(
  items: readonly Item[],
  stateOf: (item: Item) => State,
): (State & { count: number })[] {
  const counts = new Map<string, State & { count: number }>();
  for (const item of items) {
    const state = stateOf(item);
    const key = Object.values(state).join();
    const counted = counts.get(key) ?? { ...state, count: 0 };
    counted.count++;
    counts.set(key, counted);
  }
  return [...counts.values()];
}

/** Keeps the busiest of the trunks that it is shown. */
class Busiest {
  #links: TopologyLink[] = [];
  #least = -Infinity;

  consider(link: TopologyLink): void {
    if (link.type !== "trunk" || link.health === "down" || link.health === "locked") return;
    if (loadOf(link) > this.#least && this.#links.push(link) >= 2 * MOST_BUSIEST)
      this.#least = Math.min(...this.links().map(loadOf));
  }

  links(): TopologyLink[] {
    this.#links = this.#links.sort((a, b) => loadOf(b) - loadOf(a)).slice(0, MOST_BUSIEST);
    return this.#links;
  }
}

interface Survey {
  /** What a page says of the whole network, which clusters would hide. */
  whole: MapView["whole"];
  /** How many links each node has. */
  degrees: Map<string | null, number>;
  linksDown: TopologyLink[];
}

/** In one pass over the links, of which a large network has tens of thousands. */
async function survey({ nodes, links }: Topology): Promise<Survey> {
  const degrees = new Map<string | null, number>();
  const busiest = new Busiest();
  const sound = { trunk: 0, pnni: 0 };
  const others: TopologyLink[] = [];
  await mapSlice.each(links, (link) => {
    for (const { nodeId } of link.ends) degrees.set(nodeId, (degrees.get(nodeId) ?? 0) + 1);
    busiest.consider(link);
    if (link.stale || linkHasProblem(link)) others.push(link);
    else sound[link.type]++;
  });

  function excerpt(someLinks: TopologyLink[], someNodes: TopologyNode[] = []): Omit<Topology, "tags"> {
    const ids = new Set([
      ...someNodes.map(({ id }) => id),
      ...someLinks.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)),
    ]);
    return { nodes: nodes.filter(({ id }) => ids.has(id)), links: someLinks };
  }
  const oddNodes = nodes.filter(nodeHasProblem).sort((a, b) => rank(a) - rank(b));
  const oddLinks = others.filter(linkHasProblem).sort((a, b) => rank(a) - rank(b));
  const trunks = sound.trunk + others.filter(({ type }) => type === "trunk").length;
  const whole: Survey["whole"] = {
    nodes: nodes.length,
    trunks,
    pnniLinks: links.length - trunks,
    findings: oddNodes.length + oddLinks.length,
    nodeStates: tally(nodes, ({ reachability, stale, inScope }) => ({ reachability, stale, inScope })),
    linkStates: [
      { type: "trunk", health: "up", stale: false, count: sound.trunk },
      { type: "pnni", health: "up", stale: false, count: sound.pnni },
      ...tally(others, ({ type, health, stale }) => ({ type, health, stale })),
    ],
    busiest: excerpt(busiest.links()),
    worst: excerpt(oddLinks.slice(0, MOST_FINDINGS), oddNodes.slice(0, MOST_FINDINGS)),
  };
  return { whole, degrees, linksDown: oddLinks.filter(({ health }) => health === "down") };
}

const surveys = new WeakMap<Topology, Promise<Survey>>();

/** Viewers of one topology share it. */
export function surveyOf(topology: Topology): Promise<Survey> {
  const known = surveys.get(topology) ?? survey(topology);
  surveys.set(topology, known);
  return known;
}
