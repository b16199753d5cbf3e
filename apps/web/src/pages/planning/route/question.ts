import type { Row } from "@trunkwatch/api";
import type { MapView } from "@trunkwatch/api/topology";
import { breadthFirst } from "@trunkwatch/passport/graph";
import type { UrlState } from "../../../routing/url-state.ts";
import { listIn, numberIn } from "../answers.ts";
import { routingIn } from "../routing.tsx";

export const ROUTE_DEFAULTS = { txBps: "512000", rxBps: "512000", setupPriority: "2", minimize: "cost" };

const NUMBER_LIMITS = ["maxCost", "maxDelayMs", "security", "customerParameter", "mtuBytes"];
export const OPTIONAL_FIELDS = [...NUMBER_LIMITS, "trafficType", "trunkTypes", "trunkMode", "bumpPreference"];

export interface Ends {
  from: string;
  to: string;
}

/** The polled node that is the most hops away. A cluster's hub stands in for it. */
function farthestFrom(start: string, { nodes, links }: MapView): string {
  const neighbours = new Map<string | null, (string | null)[]>(nodes.map(({ id }) => [id, []]));
  for (const {
    ends: [near, far],
  } of links) {
    neighbours.get(near.nodeId)?.push(far.nodeId);
    neighbours.get(far.nodeId)?.push(near.nodeId);
  }
  const reached = breadthFirst<string | null>(start, (id) => neighbours.get(id) ?? []).keys();
  const polled = new Set<string | null>(nodes.filter(({ switchId }) => switchId).map(({ id }) => id));
  const others = [...reached].slice(1);
  const farthest = others.findLast((id) => polled.has(id)) ?? others.at(-1) ?? nodes.find(({ cluster }) => cluster)?.id;
  return nodes.find(({ id }) => id === farthest)?.cluster?.hubId ?? farthest ?? start;
}

/** An end that the URL leaves out lies across the network from the other. */
export function endsOf(url: UrlState, topology: MapView): Ends {
  const idOf = (name: string): string =>
    topology.nodes.find(({ id }) => id.toUpperCase() === name.toUpperCase())?.id ?? name;
  const from = idOf(url.from ?? farthestFrom(idOf(url.to ?? topology.links[0]?.ends[0].nodeId ?? ""), topology));
  return { from, to: idOf(url.to ?? farthestFrom(from, topology)) };
}

export function requestOf(url: UrlState, ends: Ends): object {
  const values: UrlState = { ...ROUTE_DEFAULTS, ...url };
  const routing = routingIn(url);
  if (routing.routing === "pnni")
    return { ...ends, ...routing, txBps: numberIn(values.txBps), rxBps: numberIn(values.rxBps) };
  const numbers = ["txBps", "rxBps", "setupPriority", ...NUMBER_LIMITS].map((name) => [name, numberIn(values[name])]);
  const { minimize, trafficType, trunkTypes, trunkMode, bumpPreference } = values;
  return {
    ...ends,
    ...Object.fromEntries(numbers),
    ...{ minimize, trafficType, trunkMode, bumpPreference },
    trunkTypes: trunkTypes && listIn(trunkTypes),
  };
}

/** A profile's fields have the names of the form's. What it lacks is cleared. */
export function fromProfile(profile: Row<"porsProfile">): UrlState {
  const values = new Map<string, unknown>(Object.entries(profile));
  return Object.fromEntries(
    [...Object.keys(ROUTE_DEFAULTS), ...OPTIONAL_FIELDS].map((name) => [name, values.get(name)?.toString()]),
  );
}
