import { compareNames } from "../kinds/index.ts";
import type { Site } from "./link.ts";
import { PNNI_PREFIX, pnniLinks } from "./pnni-links.ts";
import { trunkLinks } from "./trunk-links.ts";
import type { Graph, GraphLink, GraphNode, PolledSwitch } from "./types.ts";

const LINKS_PER_STEP = 200;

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

/** Joins the ends of trunks and PNNI links. The result does not depend on the order of `switches`. */
export function buildGraph(switches: readonly PolledSwitch[]): Graph {
  const steps = buildGraphInSteps(switches);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** The same, with pauses at which a server can do other work. */
export function* buildGraphInSteps(switches: readonly PolledSwitch[]): Generator<void, Graph, void> {
  const sites = sitesOf(switches);
  const links: GraphLink[] = [];
  for (const linksOf of [trunkLinks, pnniLinks]) {
    yield;
    for (const link of linksOf(sites)) if (links.push(link) % LINKS_PER_STEP === 0) yield;
  }
  const shared = new Set(
    sites.filter((site) => site.nodeName && site.nodeId !== site.knownAs).map((site) => site.knownAs),
  );
  const nodes = new Map<string, GraphNode>(
    sites.map(({ nodeId: id, name, switchId, knownAs }) => [
      id,
      { id, name, switchId, duplicateName: shared.has(knownAs) },
    ]),
  );
  for (const { ends } of links) {
    const id = ends[1].nodeId;
    if (id !== null && !nodes.has(id))
      nodes.set(id, { id, name: neighbourName(id), switchId: null, duplicateName: false });
  }
  return { nodes: [...nodes.values()], links };
}
