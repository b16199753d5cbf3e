import { carriedBy } from "../impact/carried.ts";
import { lineage } from "../kinds/names.ts";
import type { Directory } from "../trace/directory.ts";
import { farTrunkOf, find, findAmong, neighbourOf } from "../trace/network.ts";
import type { Placed, TraceSwitch } from "../trace/types.ts";

/** Lowest first. */
export const LEVELS = ["card", "port", "group", "interface", "trunk"] as const;

const LEVEL_OF = {
  card: "card",
  port: "port",
  imaGroup: "group",
  protectionGroup: "group",
  atmInterface: "interface",
  frameRelayInterface: "interface",
  trunk: "trunk",
} as const;

export type Layer = Placed<keyof typeof LEVEL_OF>;
export const STACKED_KINDS = (Object.keys(LEVEL_OF) as Layer["kind"][]).filter((kind) => kind !== "card");
export const levelOf = ({ kind }: Layer): (typeof LEVELS)[number] => LEVEL_OF[kind];

/** A channel or path has no reading of its own, so it stands for its port. */
function carrierNamed(on: TraceSwitch, name: string | null): Layer[] {
  const kinds = ["atmInterface", "imaGroup", "protectionGroup", "port"] as const;
  return lineage(name)
    .flatMap((part) => findAmong(on, kinds, part) ?? [])
    .slice(0, 1);
}

/** What a layer runs on directly, cards aside. A group's lines are in its own order. */
export function beneath({ on, kind, reading }: Layer): Layer[] {
  if (kind === "card") return [];
  if (kind === "port") return carrierNamed(on, lineage(reading.name)[1] ?? null);
  if (kind === "imaGroup") return (reading.members ?? []).flatMap(({ line }) => carrierNamed(on, line));
  if (kind === "protectionGroup")
    return [reading.workingLine, reading.protectionLine].flatMap((line) => carrierNamed(on, line));
  return carrierNamed(on, (kind === "trunk" && reading.atmConnection) || reading.port);
}

const distinct = <One extends Placed>(layers: readonly One[]): One[] => [
  ...new Map(layers.map((layer) => [layer.reading, layer])).values(),
];

/** A layer and all that it runs on, highest first. */
export function stackUnder(top: Layer): Layer[] {
  const layers = [top];
  // The loop also visits what it appends.
  for (const layer of layers)
    layers.push(...beneath(layer).filter(({ reading }) => !layers.some((known) => known.reading === reading)));
  const carriers = layers.flatMap(({ reading }) => reading.dependsOn ?? []);
  return [...layers, ...distinct(carriers.flatMap((name) => find(top.on, "card", name) ?? []))];
}

/** The highest layer over this one. A port that is shared out among several interfaces is its own top. */
export function topOver(layer: Layer): Layer {
  const users = carriedBy(layer.on, layer.reading.name).layers.filter(
    (other): other is Layer =>
      other.kind in LEVEL_OF && beneath(other as Layer).some(({ reading }) => reading === layer.reading),
  );
  return users.length === 1 && users[0] ? topOver(users[0]) : layer;
}

/** The ATM interface at the other end of the same line, where PNNI or a label says which it is. */
export function facingInterface(network: Directory, stack: readonly Layer[]): Layer | undefined {
  const near = stack.find(({ kind }) => kind === "atmInterface");
  const far = near && neighbourOf(network, near.on, near.reading.name);
  return far && carrierNamed(far.on, lineage(far.name).at(-1) ?? null)[0];
}

export function farTopOf(network: Directory, stack: readonly Layer[]): Layer | undefined {
  const [top] = stack;
  return (top?.kind === "trunk" ? farTrunkOf(network, top) : undefined) ?? facingInterface(network, stack);
}

export const isOut = ({ reading }: Placed): boolean => reading.health === "down" || reading.health === "locked";

/** The lowest layers, of either end, that explain what is wrong. */
export function brokenLayers(stacks: readonly (readonly Layer[])[]): Layer[] {
  const failed = stacks.some(([top]) => top && isOut(top));
  const suspects = stacks.flatMap((stack) => {
    // While a group works, the loss of one of its lines does not explain a failure above it.
    const spared = failed && stack.some((layer) => levelOf(layer) === "group" && !isOut(layer));
    return stack.filter((layer) => !(spared && layer.kind === "port"));
  });
  const faulty = suspects.filter((layer) => isOut(layer) || (layer.kind === "port" && layer.reading.alarms?.length));
  const candidates =
    faulty.length > 0
      ? faulty
      : suspects.filter(({ kind, reading }) => kind !== "card" && reading.health === "troubled");
  const level = LEVELS.find((one) => candidates.some((layer) => levelOf(layer) === one));
  const lowest = candidates.filter((layer) => levelOf(layer) === level);
  const locked = lowest.filter(({ reading }) => reading.health === "locked");
  return [locked, lowest.filter(isOut)].find((some) => some.length > 0) ?? lowest;
}
