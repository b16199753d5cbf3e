import { finish, LINKS_PER_STEP } from "../graph/steps.ts";
import { compareNames } from "../kinds/index.ts";
import type { Site, Wire } from "./link.ts";
import { PNNI_PREFIX, pnniLinksPairAlike, pnniWires } from "./pnni-links.ts";
import { trunksPairAlike, trunkWires } from "./trunk-links.ts";
import type { Graph, GraphLink, GraphNode, PolledSwitch, Steps } from "./types.ts";

/** A switch that has never answered stands in for the node that it was named after, unless one answers to that name. */
function sitesOf(switches: readonly PolledSwitch[]): Site[] {
  const taken = new Set<string>();
  return switches
    .toSorted((a, b) => Number(!a.nodeName) - Number(!b.nodeName) || compareNames(a.switchId, b.switchId))
    .map((polled) => {
      const knownAs = (polled.nodeName || polled.name).toUpperCase();
      const nodeId = taken.has(knownAs) ? `${knownAs}#${polled.switchId}` : knownAs;
      taken.add(knownAs);
      return { knownAs, nodeId, ...polled };
    })
    .sort((a, b) => compareNames(a.nodeId, b.nodeId));
}

/** A PNNI node id ends with the switch's six-octet system identifier and a selector octet. */
function neighbourName(id: string): string {
  return id.startsWith(PNNI_PREFIX) ? `PNNI ${id.slice(-14, -2).toUpperCase()}` : id;
}

function* nodesOf(sites: readonly Site[], links: readonly GraphLink[]): Steps<GraphNode[]> {
  const shared = new Set(
    sites.filter((site) => site.nodeName && site.nodeId !== site.knownAs).map((site) => site.knownAs),
  );
  const nodes = new Map<string, GraphNode>(
    sites.map(({ nodeId: id, name, switchId, knownAs }) => [
      id,
      { id, name, switchId, duplicateName: shared.has(knownAs) },
    ]),
  );
  for (const [at, { ends }] of links.entries()) {
    if (at % LINKS_PER_STEP === 0) yield;
    const id = ends[1].nodeId;
    if (id !== null && !nodes.has(id))
      nodes.set(id, { id, name: neighbourName(id), switchId: null, duplicateName: false });
  }
  return [...nodes.values()];
}

interface Member {
  /** The reading that `site` was last given. */
  polled: PolledSwitch;
  site: Site;
  /** The places of its links in the graph. */
  places: number[];
}

const pairsAlike = (a: PolledSwitch, b: PolledSwitch): boolean =>
  a.name === b.name && a.nodeName === b.nodeName && trunksPairAlike(a, b) && pnniLinksPairAlike(a, b);

/** Which end of a trunk or PNNI link is joined to which. That seldom changes, so new readings only refresh its links. */
export class Wiring {
  #outdated = false;

  private constructor(
    private readonly members: ReadonlyMap<string, Member>,
    private readonly wires: readonly Wire[],
    /** A refresh makes a new one, with the same `nodes`. */
    public graph: Graph,
  ) {}

  /** The result does not depend on the order of `switches`. */
  static *of(switches: readonly PolledSwitch[]): Steps<Wiring> {
    const sites = sitesOf(switches);
    yield;
    const wires = [...(yield* trunkWires(sites)), ...(yield* pnniWires(sites))];
    const byId = new Map(switches.map((polled) => [polled.switchId, polled]));
    const members = new Map<string, Member>(
      sites.map((site) => [site.switchId, { polled: byId.get(site.switchId) ?? site, site, places: [] }]),
    );
    const links: GraphLink[] = [];
    for (const wire of wires) {
      for (const { switchId } of wire.sites) members.get(switchId)?.places.push(links.length);
      if (links.push(wire.link()) % LINKS_PER_STEP === 0) yield;
    }
    return new Wiring(members, wires, { nodes: yield* nodesOf(sites, links), links });
  }

  /** Whether a refresh has met switches or ends that might pair in another way. */
  get outdated(): boolean {
    return this.#outdated;
  }

  /** Remakes the links of each switch that is a new object. One refresh must end before the next begins. */
  *refresh(switches: readonly PolledSwitch[]): Steps<Graph> {
    const due = new Set<number>();
    this.#outdated ||= switches.length !== this.members.size;
    for (const polled of switches) {
      const member = this.members.get(polled.switchId);
      if (member?.polled === polled) continue;
      this.#outdated ||= !member || !pairsAlike(member.polled, polled);
      if (!member) continue;
      member.polled = polled;
      Object.assign(member.site, polled);
      for (const place of member.places) due.add(place);
      yield;
    }
    if (due.size === 0) return this.graph;
    const links = this.graph.links.slice();
    let remade = 0;
    for (const place of due) {
      const wire = this.wires[place];
      if (wire) links[place] = wire.link();
      if (++remade % LINKS_PER_STEP === 0) yield;
    }
    this.graph = { nodes: this.graph.nodes, links };
    return this.graph;
  }
}

/** All at once, for a few switches. */
export function buildGraph(switches: readonly PolledSwitch[]): Graph {
  return finish(Wiring.of(switches)).graph;
}
