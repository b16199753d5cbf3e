import { Attached } from "../compact/attached.ts";
import type { KindId, ReadingOf } from "../kinds/index.ts";
import { lineage, splitRemoteName } from "../kinds/names.ts";
import { type Directory, KEYS } from "./directory.ts";
import type { Placed, TraceSwitch } from "./types.ts";

/** An ATM interface, or one virtual path of it. */
export interface Attachment {
  on: TraceSwitch;
  name: string;
}

/** A short list is searched faster than it is indexed. */
const SHORTEST_INDEXED = 24;
const positionsByOutline = new Attached<object, Map<string, number>>();

function exactly<One extends { name: string }>(
  readings: readonly One[],
  outline: () => object,
  name: string,
): One | undefined {
  if (readings.length < SHORTEST_INDEXED) return readings.find((reading) => reading.name === name);
  let positions = positionsByOutline.get(outline());
  if (!positions) {
    positions = new Map(readings.map((reading, at) => [reading.name, at]));
    positionsByOutline.set(outline(), positions);
  }
  return readings[positions.get(name) ?? -1];
}

/** Names are compared without regard to case. The index holds them as the switch spells them, which needs no copies. */
export function find<K extends KindId>(on: TraceSwitch, kind: K, name: string): Placed<K> | undefined {
  const readings: ReadingOf<K>[] | undefined = on.readings[kind];
  if (!readings) return undefined;
  const reading =
    exactly(readings, () => on.outline?.(kind) ?? readings, name) ??
    readings.find(
      ({ name: own }) => own.length === name.length && endsAlike(own, name) && own.toLowerCase() === name.toLowerCase(),
    );
  return reading && { on, kind, reading };
}

/** Rules out most names at little cost. Bit 5 is all that tells an ASCII letter's cases apart. */
function endsAlike(a: string, b: string): boolean {
  for (let at = a.length - 1; at >= 0; at--) {
    const code = a.charCodeAt(at);
    if (code < 128 && (code | 32) !== (b.charCodeAt(at) | 32)) return false;
  }
  return true;
}

/** The reading of that name in the first of the kinds to have one. */
export function findAmong<K extends KindId>(on: TraceSwitch, kinds: readonly K[], name: string): Placed<K> | undefined {
  for (const kind of kinds) {
    const found = find(on, kind, name);
    if (found) return found;
  }
  return undefined;
}

function labelled(network: Directory, label: string | null): Attachment | undefined {
  const { node, component } = splitRemoteName(label ?? "");
  const on = network.named(node);
  const name = on && component && find(on, "atmInterface", component)?.reading.name;
  return on && name ? { on, name } : undefined;
}

function pnniNeighbour(network: Directory, near: ReadingOf<"signalling">): Attachment | undefined {
  const { remoteNodeId, remotePortId } = near.pnni ?? {};
  if (!remoteNodeId) return undefined;
  const on = network.lookUp(KEYS.pnniNode(remoteNodeId))?.on;
  // Virtual paths of one interface may share its port id.
  const ends = on?.readings.signalling?.filter(({ pnni }) => pnni?.portId === remotePortId) ?? [];
  const path = (channel: ReadingOf<"signalling">): string | undefined => channel.interface?.split(" ")[1];
  const name = (ends.length === 1 ? ends[0] : ends.find((end) => path(end) === path(near)))?.interface;
  return on && name ? { on, name } : undefined;
}

/** What is at the other end of an ATM interface, or of a circuit's link: by PNNI, or else by the label on either end. */
export function neighbourOf(network: Directory, on: TraceSwitch, name: string): Attachment | undefined {
  const carriers = lineage(name);
  for (const carrier of carriers) {
    const channel = find(on, "signalling", `${carrier} Pnni`);
    const far = channel && pnniNeighbour(network, channel.reading);
    if (far) return far;
  }
  const port = carriers.at(-1) ?? "";
  return (
    labelled(network, find(on, "atmInterface", port)?.reading.remoteLabel ?? null) ??
    network.lookUp(KEYS.labelledWith(on.nodeName, port))
  );
}

/** The other end of a trunk, where it is polled. */
export function farTrunkOf(network: Directory, { on, reading }: Placed<"trunk">): Placed<"trunk"> | undefined {
  const far = network.named(reading.remoteNode);
  if (!far) return undefined;
  if (reading.remoteComponent) return find(far, "trunk", reading.remoteComponent);
  // A trunk that has never been seen up knows only which node to expect.
  const facing = (far.readings.trunk ?? []).filter(
    ({ remoteNode }) => network.named(remoteNode)?.switchId === on.switchId,
  );
  const unpaired = facing.filter(({ remoteComponent }) => remoteComponent === null);
  const pair =
    facing.find(({ remoteComponent }) => remoteComponent?.toLowerCase() === reading.name.toLowerCase()) ??
    (unpaired.length === 1 ? unpaired[0] : undefined);
  return pair && { on: far, kind: "trunk", reading: pair };
}
