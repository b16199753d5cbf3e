import { onTestFinished } from "vitest";
// By path: the simulator depends on this package, so this package cannot depend on it.
import { type AgentOptions, sortedView, startAgent } from "../../../simulator/src/agent/index.ts";
import { compareOids, isWithin, openReader } from "../index.ts";
import type { ColumnsRead, ReaderOptions, SnmpTarget, SnmpValue, Varbind } from "../types.ts";

export const COMMUNITY = "s3cret-community";
export const TABLE = "1.3.6.1.4.1.562.36.2.1.60.10.1";
export const LAST_OBJECT: Varbind = { oid: "1.3.6.1.6.3.1.0", value: { type: "integer", value: 1 } };

export const text = (value: string): SnmpValue => ({ type: "octets", value: new TextEncoder().encode(value) });
export const column = (number: number) => `${TABLE}.${number}`;

/** Columns 1 to 6 of one table, each of another type, between two other objects. */
export function table(rows = 40): Varbind[] {
  const cells = (row: number): SnmpValue[] => [
    { type: "integer", value: row - 3 },
    text(`EM/TORONTO TRK/${row}`),
    { type: "counter32", value: (row * 0x7654321) >>> 0 },
    { type: "gauge", value: row * 1000 + 200 },
    { type: "oid", value: `${TABLE}.1.${row}` },
    { type: "ipAddress", value: `10.0.0.${row % 256}` },
  ];
  const varbinds = Array.from({ length: rows }, (_, row) =>
    cells(row).map((value, at) => ({ oid: `${column(at + 1)}.${row * 3}`, value })),
  );
  return [{ oid: "1.3.6.1.2.1.1.3.0", value: { type: "timeTicks", value: 100 } }, ...varbinds.flat(), LAST_OBJECT];
}

export function readerFor(
  port: number,
  target: Partial<SnmpTarget> = {},
  options: ReaderOptions = {},
  later = onTestFinished,
) {
  const defaults = { host: "127.0.0.1", version: "2c", community: COMMUNITY, timeoutMs: 10_000, retries: 1 } as const;
  const reader = openReader({ ...defaults, port, acceptOtherReplyAddress: false, ...target }, options);
  later(() => reader.close());
  return reader;
}

/** For tests that wait for timeouts. The retries keep a stalled machine from passing for a silent agent. */
export const IMPATIENT = { timeoutMs: 40, retries: 3 };

export async function serve(varbinds: Varbind[], options: Partial<AgentOptions> = {}, later = onTestFinished) {
  const agent = await startAgent({ view: sortedView(varbinds), community: COMMUNITY, recordOids: true, ...options });
  later(() => agent.close());
  return agent;
}

export function within(varbinds: Varbind[], subtrees: readonly string[]): Varbind[] {
  const inside = varbinds.filter(({ oid }) => subtrees.some((subtree) => oid !== subtree && isWithin(oid, subtree)));
  return inside.sort((a, b) => compareOids(a.oid, b.oid));
}

/** In the order in which the read holds them. */
export function varbindsOf({ columns }: ColumnsRead): Varbind[] {
  return [...columns].flatMap(([oid, { rows }]) => [...rows].map(([at, value]) => ({ oid: `${oid}.${at}`, value })));
}

export function incomplete({ columns }: ColumnsRead): string[] {
  return [...columns].filter(([, { complete }]) => !complete).map(([oid]) => oid);
}
