import { conditionOf, placedHops } from "../services/condition.ts";
import { crossing } from "../services/register.ts";
import type { ServiceMap } from "../services/service-map.ts";
import type { Hop, PathTrunk, Route, ServiceSwitch, TracedService } from "../services/types.ts";
import { farTrunkOf } from "../trace/network.ts";
import type { Placed } from "../trace/types.ts";
import { type Carried, carriedBy } from "./carried.ts";
import type { Outcome } from "./outcomes.ts";
import { unknownsOf } from "./unknowns.ts";

export interface ImpactQuestion {
  on: ServiceSwitch;
  /** Null for the whole switch. */
  component: string | null;
  /** Services that have left the component since then are listed too. Null lists only what is on it now. */
  since: number | null;
}

export interface AffectedService {
  service: TracedService;
  /** Its hop on the component, or else its home. */
  hop: Hop;
  outcome: Outcome;
}

export interface TracedImpact {
  services: AffectedService[];
  /** Ports, groups, interfaces and trunks. */
  components: Placed[];
  unknowns: string[];
}

type Trunk = Placed<"trunk">;

const trunkKey = ({ node, trunk }: PathTrunk): string => `${node} ${trunk}`.toUpperCase();

/** Those that end on the component, and ATM trunks between other switches whose VCC is relayed across it. */
function trunksOver(map: ServiceMap, on: ServiceSwitch, carried: Carried): Trunk[] {
  const own = carried.layers.filter((layer) => layer.kind === "trunk");
  const passing = [...map.register.under(on.switchId)]
    .filter(
      ({ type, hops }) =>
        type === "trunk" && hops.some((hop) => hop.switchId === on.switchId && carried.includes(hop.name)),
    )
    .map(({ hops }) => placedHops(hops, map.switchOf).filter((hop) => hop.kind === "trunk"))
    .filter((ends) => !ends.some((end) => own.some(({ reading }) => reading === end.reading)));
  return [...own, ...passing.flatMap((ends) => ends.slice(0, 1))];
}

/** A path names each trunk by one of its ends, so both are needed to find all that cross it. */
export function endsOf(map: ServiceMap, trunk: Trunk): PathTrunk[] {
  const { remoteNode, remoteComponent, name } = trunk.reading;
  const farName = remoteComponent ?? farTrunkOf(map.directory, trunk)?.reading.name;
  return [
    { node: trunk.on.nodeName, trunk: name },
    ...(remoteNode && farName ? [{ node: remoteNode, trunk: farName }] : []),
  ];
}

/** All that rides on a component, and what has left it since it failed. Reads only the switches that those touch. */
export function impactOf(map: ServiceMap, { on, component, since }: ImpactQuestion): TracedImpact {
  const carried = carriedBy(on, component);
  const trunks = trunksOver(map, on, carried);
  const trunkEnds = trunks.flatMap((trunk) => endsOf(map, trunk).map((end) => ({ end, trunk })));
  const trunksByEnd = new Map(trunkEnds.map(({ end, trunk }) => [trunkKey(end), trunk]));
  const hopHere = ({ hops }: Route): Hop | undefined =>
    hops.find((hop) => hop.switchId === on.switchId && carried.includes(hop.name));
  const trunksHere = (route: Route): Trunk[] => route.trunks.flatMap((end) => trunksByEnd.get(trunkKey(end)) ?? []);
  const isOn = (route: Route): boolean => hopHere(route) !== undefined || trunksHere(route).length > 0;

  function outcomeOf(service: TracedService): Outcome | undefined {
    const riding = isOn(service);
    if (!riding && (since === null || !service.former.some((route) => route.leftAt >= since && isOn(route))))
      return undefined;
    if (service.health === "down" || service.health === "locked") return "down";
    if (!riding) return "rerouted";
    const overFailedTrunk = trunksHere(service).some(({ reading }) => ["down", "locked"].includes(reading.health));
    const waiting = service.health === "troubled" && conditionOf(service, map.switchOf).unconfirmed;
    return overFailedTrunk || waiting ? "unconfirmed" : "riding";
  }

  const keys = new Set([on.switchId, ...trunkEnds.map(({ end }) => crossing(end.node))]);
  const candidates = new Set([...keys].flatMap((key) => [...map.register.under(key)]));
  const services = [...candidates].flatMap((service) => {
    const outcome = service.type === "trunk" ? undefined : outcomeOf(service);
    const hop = hopHere(service);
    return outcome
      ? [{ service, outcome, hop: hop && !hop.shared && hop.kind !== "frf5EndPoint" ? hop : service.home }]
      : [];
  });
  const components = [...new Set<Placed>([...carried.layers, ...trunks])].filter(
    ({ on: owner, kind, reading }) =>
      kind !== "card" && !(owner === on && reading.name.toLowerCase() === component?.toLowerCase()),
  );
  const knownPaths = services
    .filter(({ service }) => trunksHere(service).length > 0)
    .map(({ service }) => trunksHere(service));
  return {
    services,
    components,
    unknowns: unknownsOf({ component, layers: carried.layers, trunks, knownPaths, services }),
  };
}
