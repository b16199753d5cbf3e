import { catalogOf, SYSTEM } from "@trunkwatch/mib";
import { columnsFor } from "@trunkwatch/passport";
import { TIERS } from "@trunkwatch/passport/kinds";
import { createNetwork, type SimulatedNode } from "@trunkwatch/simulator";
import { afterSubtree, compareOids, type SnmpValue, type Varbind } from "@trunkwatch/snmp";
import { constructed, encodeValue, toBuffer } from "../../packages/simulator/src/agent/ber.ts";
import { type Motion, motionOf } from "./motion.ts";

/** With the ports under them, and as many PORS connections as trunks. */
export const SWITCH_SIZE = { trunks: 20, interfaces: 24, circuits: 200 };
const SAMPLED_SECONDS = 600;

/** Where a value names a node: as `NODE0007`, or by its number in an ATM address. */
export interface Mention {
  at: number;
  form: "name" | "address";
  position: number;
}

export interface Cell {
  oid: string;
  /** The OID and the value as they go on the wire. */
  bytes: Buffer;
  nameLength: number;
  motion: Motion | undefined;
  mentions: Mention[] | undefined;
}

/** What one simulated switch serves, in OID order. */
export type Model = Cell[];

const ADDRESS_PREFIX = Buffer.from("39124F80000000000001", "hex");

function mentionsIn(value: Buffer): Mention[] | undefined {
  const mentions: Mention[] = [];
  for (const { index, 1: digits } of value.toString("latin1").matchAll(/NODE(\d{4})/gi))
    mentions.push({ at: index + "NODE".length, form: "name", position: Number(digits) - 1 });
  const at = value.indexOf(ADDRESS_PREFIX) + ADDRESS_PREFIX.length;
  const number = at >= ADDRESS_PREFIX.length && at + 3 <= value.length ? value.readUIntBE(at, 3) : 0;
  if (number > 0) mentions.push({ at, form: "address", position: number - 1 });
  return mentions.length > 0 ? mentions : undefined;
}

function cellOf({ oid, value }: Varbind, motion?: Motion): Cell {
  const [name, content] = [encodeValue({ type: "oid", value: oid }), encodeValue(value)];
  const pair = constructed(0x30, [name, content]);
  const bytes = toBuffer(pair).subarray(-pair.length);
  const nameLength = name.content.length + 2;
  const mentions = value.type === "octets" ? mentionsIn(bytes.subarray(nameLength)) : undefined;
  return { oid, bytes, nameLength, motion, mentions };
}

export function polledColumns({ family }: SimulatedNode): string[] {
  return [...new Set(TIERS.flatMap((tier) => columnsFor(family, tier)))].sort(compareOids);
}

function modelOf(node: SimulatedNode, early: Map<string, SnmpValue>[]): Model {
  const { view, family } = node;
  const catalog = catalogOf(family);
  const cells = new Map<string, Cell>();
  const columns = polledColumns(node);
  for (const [place, rows] of view.columns(columns).entries()) {
    const column = columns[place] ?? "";
    const name = catalog.locate(`${column}.0`)?.attribute.name ?? "";
    for (const [instance, value] of rows) {
      const oid = `${column}.${instance}`;
      cells.set(oid, cellOf({ oid, value }, motionOf(name, early[place]?.get(instance), value, SAMPLED_SECONDS)));
    }
  }
  // A real switch has columns that are not polled between those that are, which a poll must step over.
  let reached = "";
  for (const end of columns.map(afterSubtree)) {
    const next = compareOids(reached, end) > 0 ? undefined : view.next(end);
    if (next && !cells.has(next.oid)) cells.set(next.oid, cellOf(next));
    reached = next?.oid ?? reached;
  }
  for (const oid of [...Object.values(SYSTEM), `${catalog.attribute("modNodeName")?.oid}.1`]) {
    const value = view.get(oid);
    const ticking =
      oid === SYSTEM.sysUpTime ? ({ kind: "clock", start: 8_640_000, perSecond: 100 } as const) : undefined;
    if (value) cells.set(oid, cellOf({ oid, value }, ticking));
  }
  return [...cells.values()].sort((a, b) => compareOids(a.oid, b.oid));
}

/** Trunks reach 35 nodes along the ring, so a shorter ring would not say which way round they lead. */
const RING = { least: 72, most: 130 };

/** A fleet repeats a ring of simulated switches, whose size must divide its own. */
export function ringSizeFor(switches: number): number | undefined {
  if (switches <= RING.most) return switches;
  for (let size = RING.least; size <= RING.most; size++) if (switches % size === 0) return size;
  return undefined;
}

/** Reads a ring of simulated switches twice, some minutes apart, to learn what they serve and how it moves. */
export function modelRing(switches: number): Model[] {
  let now = Date.parse("2026-03-02T14:00:00Z");
  const { nodes } = createNetwork({ switches, size: SWITCH_SIZE, now: () => now });
  const early = nodes.map((node) => node.view.columns(polledColumns(node)));
  now += SAMPLED_SECONDS * 1000;
  return nodes.map((node, position) => modelOf(node, early[position] ?? []));
}
