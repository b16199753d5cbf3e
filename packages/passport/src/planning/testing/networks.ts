import { finish } from "../../graph/steps.ts";
import { TestSwitch } from "../../testing/switch.ts";
import { buildGraph } from "../../topology/index.ts";
import type { PolledSwitch, Trunk } from "../../topology/types.ts";
import { buildMesh } from "../mesh.ts";

type Pors = NonNullable<Trunk["pors"]>;

/** `pors: null` is a trunk without a path administrator. */
export type EndPlan = Partial<Pors> & Partial<Pick<Trunk, "health" | "mtuBytes" | "stale" | "port">> & { pors?: null };

/** Two nodes, what both ends have, and what only the second has. Link `n` is `Trk/n` at both. */
export type LinkPlan = [string, string, EndPlan?, EndPlan?];

const template = new TestSwitch().up("Trk/1").set("Trk/1 Pa", { State: "up" }).poll().trunk[0] as Trunk;

function trunkOf(number: number, remoteNode: string, plan: EndPlan): Trunk {
  const { health = "up", mtuBytes = null, stale = false, port = null, pors, ...figures } = plan;
  const name = `Trk/${number}`;
  const reservedBps = figures.reservedBpsByPriority?.reduce((sum: number, bps) => sum + (bps ?? 0), 0) ?? 0;
  const defaults = { cost: 10, delayMs: 1, unreservedBps: 100, reservedBps };
  return {
    ...template,
    ...{ name, component: name, health, mtuBytes, stale, port, remoteNode },
    remoteComponent: name,
    remoteSource: "reported",
    pors: pors === null ? null : { ...(template.pors as Pors), ...defaults, ...figures },
  };
}

function switchesOf(links: readonly LinkPlan[], unpolled: readonly string[] = []): PolledSwitch[] {
  const trunks = new Map<string, Trunk[]>();
  links.forEach(([a, b, both = {}, second = {}], number) => {
    trunks.set(a, [...(trunks.get(a) ?? []), trunkOf(number, b, both)]);
    trunks.set(b, [...(trunks.get(b) ?? []), trunkOf(number, a, { ...both, ...second })]);
  });
  const others = { signalling: [], pnniNodes: [], atmInterfaces: [] };
  return [...trunks]
    .filter(([name]) => !unpolled.includes(name))
    .map(([name, own]) => ({ switchId: name, name, nodeName: name, trunks: own, ...others }));
}

export function meshOf(links: readonly LinkPlan[], { closed = [] as string[], unpolled = [] as string[] } = {}) {
  const mesh = finish(buildMesh(buildGraph(switchesOf(links, unpolled)), new Set(closed)));
  const node = (name: string) => {
    const found = mesh.nodes.find(({ id }) => id === name);
    if (!found) throw new Error(`There is no node ${name}`);
    return found;
  };
  const outage = (numbers: number[], names: string[] = []) => ({
    links: new Set(mesh.trunks.filter(({ near }) => numbers.includes(numberOf(near.end))).map(({ link }) => link)),
    nodes: new Set(names.map(node)),
  });
  return { mesh, node, outage };
}

/** The place in its plan of the link that has this end. */
export const numberOf = ({ name }: { name: string | null }) => Number(name?.slice("Trk/".length));

export interface PlannedHop {
  number: number;
  from: string;
  to: string;
  near: EndPlan;
  far: EndPlan;
}

/** Every loop-free route, straight from the plan. */
export function everyRoute(links: readonly LinkPlan[], from: string, to: string, seen = [from]): PlannedHop[][] {
  if (from === to) return [[]];
  return links.flatMap(([a, b, both = {}, second = {}], number) => {
    const next = a === from ? b : b === from ? a : from;
    if (seen.includes(next)) return [];
    const [near, far] = a === from ? [both, { ...both, ...second }] : [{ ...both, ...second }, both];
    return everyRoute(links, next, to, [...seen, next]).map((rest) => [{ number, from, to: next, near, far }, ...rest]);
  });
}

export { finish } from "../../graph/steps.ts";
