import { isWithin, KIND_IDS, type KindId, lineage, type Reading } from "../kinds/index.ts";
import type { Placed, TraceSwitch } from "../trace/types.ts";

/** Lowest layer first, so that one pass carries a failure upwards. */
export const LAYER_KINDS = [
  "card",
  "port",
  "imaGroup",
  "protectionGroup",
  "atmInterface",
  "frameRelayInterface",
  "frf5EndPoint",
  "trunk",
] as const satisfies KindId[];

const LEAF_KINDS = KIND_IDS.filter((kind) => kind === "circuit" || kind === "porsConnection");

/** What goes with a component on its own switch. */
export interface Carried {
  /** Cards, ports, groups, interfaces and trunks, the component itself among them. */
  layers: Placed[];
  /** Whether a component of that switch goes with it. */
  includes(name: string): boolean;
}

const portOf = (reading: Reading): string | null => ("port" in reading ? reading.port : null);

/** `component` is null for the whole switch. */
export function carriedBy(on: TraceSwitch, component: string | null): Carried {
  const names = new Set<string>();
  const includes = (name: string): boolean =>
    component === null || isWithin(name, component) || lineage(name.toLowerCase()).some((part) => names.has(part));
  const rides = (reading: Reading): boolean =>
    [reading.name, portOf(reading) ?? "", ...(reading.dependsOn ?? [])].some(includes);

  const layers: Placed[] = [];
  for (const kind of [...LAYER_KINDS, ...LEAF_KINDS]) {
    for (const reading of on.readings[kind] ?? []) {
      if (!rides(reading)) continue;
      names.add(reading.name.toLowerCase());
      if (kind !== "circuit" && kind !== "porsConnection") layers.push({ on, kind, reading } as Placed);
    }
  }
  return { layers, includes };
}
