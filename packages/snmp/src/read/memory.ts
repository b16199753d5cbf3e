import { deflateRawSync, inflateRawSync } from "node:zlib";
import { compareOids, isOid } from "../oid.ts";
import type { RowMemory } from "../types.ts";
import type { Expectation } from "./gaps.ts";

// Stored as {instances: ["1 2 3", ...], columns: {oid: [list, valueBytes, exitBytes, followsOn, endsBadly, endlessFor]}}.
// The columns of a table mostly have the same instances, and share one list. Both members are JSON, deflated
// and in base64, since a server holds thousands of them. The first release stored them as they are.

export interface ColumnMemory extends Expectation {
  /** After a column proved endless: for how many more reads it is cut short early. */
  endlessFor: number;
}

const MOST_BYTES = 1400;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The proof of completeness rests on instances being valid and in order, so a list that is not is dropped. */
function parseList(list: unknown): string[] | undefined {
  if (typeof list !== "string") return undefined;
  const instances = list ? list.split(" ") : [];
  const isSound = instances.every(
    (instance, at) => isOid(`1.3.${instance}`) && compareOids(instances[at - 1] ?? "", instance) < 0,
  );
  return isSound ? instances : undefined;
}

function isCount(value: unknown): value is number {
  return typeof value === "number" && value >= 0;
}

const deflate = (value: unknown): string => deflateRawSync(JSON.stringify(value), { level: 1 }).toString("base64");

function inflate(stored: unknown): unknown {
  if (typeof stored !== "string") return stored;
  try {
    return JSON.parse(inflateRawSync(Buffer.from(stored, "base64")).toString());
  } catch {
    return undefined;
  }
}

/** Accepts anything: what is not understood is simply not remembered. */
export function unpackMemory(memory: RowMemory): Map<string, ColumnMemory> {
  const [instances, columns] = [inflate(memory.instances), inflate(memory.columns)];
  const unpacked = new Map<string, ColumnMemory>();
  if (!Array.isArray(instances) || !isRecord(columns)) return unpacked;
  const lists = instances.map(parseList);
  for (const [oid, fields] of Object.entries(columns)) {
    if (!Array.isArray(fields) || !fields.every(isCount)) continue;
    const [list = -1, valueBytes = 0, exitBytes = 0, followsOn, endsBadly, endlessFor = 0] = fields;
    const known = lists[list];
    if (!known) continue;
    unpacked.set(oid, {
      instances: known,
      valueBytes: Math.min(valueBytes, MOST_BYTES),
      exitBytes: Math.min(exitBytes, MOST_BYTES),
      followsOn: followsOn === 1,
      endsBadly: endsBadly === 1,
      endlessFor,
    });
  }
  return unpacked;
}

const areEqual = (a: readonly string[], b: readonly string[]): boolean => a.every((one, at) => one === b[at]);

/** As `unpackMemory` would give them back: columns that have the same instances have the same list. */
export function withSharedLists(memories: ReadonlyMap<string, ColumnMemory>): Map<string, ColumnMemory> {
  const listsByLength = new Map<number, (readonly string[])[]>();
  const shared = new Map<string, ColumnMemory>();
  for (const [oid, memory] of memories) {
    const lists = listsByLength.get(memory.instances.length) ?? [];
    const known = lists.find((list) => list === memory.instances || areEqual(list, memory.instances));
    if (!known) listsByLength.set(memory.instances.length, [...lists, memory.instances]);
    shared.set(oid, {
      ...memory,
      instances: known ?? memory.instances,
      valueBytes: Math.min(memory.valueBytes, MOST_BYTES),
      exitBytes: Math.min(memory.exitBytes, MOST_BYTES),
    });
  }
  return shared;
}

export function packMemory(memories: ReadonlyMap<string, ColumnMemory>): RowMemory {
  const lists = new Map<readonly string[], number>();
  const columns: Record<string, number[]> = {};
  for (const [oid, { instances, valueBytes, exitBytes, followsOn, endsBadly, endlessFor }] of memories) {
    const position = lists.get(instances) ?? lists.size;
    lists.set(instances, position);
    columns[oid] = [position, valueBytes, exitBytes, Number(followsOn), Number(endsBadly), endlessFor];
  }
  return { instances: deflate(Array.from(lists.keys(), (list) => list.join(" "))), columns: deflate(columns) };
}
