import { compareOids, isWithin } from "../oid.ts";
import type { Column, ColumnsRead, RowMemory, SnmpValue } from "../types.ts";
import { checkOid, isForbidden, type ReadContext, statusOf } from "./context.ts";
import {
  END_OF_MIB,
  expectedGaps,
  type Gap,
  isEndless,
  newSubtree,
  orderedRows,
  type Subtree,
  unknownGaps,
} from "./gaps.ts";
import { type ColumnMemory, packMemory, unpackMemory } from "./memory.ts";
import { answerBytes, GUESSED_VALUE_BYTES, nameBytes, valueBytes } from "./sizes.ts";
import { sweep } from "./sweep.ts";

/** Following an endless column to the limit in every poll would keep the switch busy for nothing. */
const ENDLESS = { reads: 100, rows: 1000 };

/** Errs on the large side, since tooBig costs a request; but one long value does not speak for its column. */
function typicalValueBytes(rows: ReadonlyMap<string, SnmpValue>): number {
  let [total, most] = [0, 0];
  for (const value of rows.values()) {
    const bytes = valueBytes(value);
    total += bytes;
    most = Math.max(most, bytes);
  }
  return most && Math.min(most, Math.ceil((1.5 * total) / rows.size) + 1);
}

function exitBytes({ oid, exit }: Subtree): number {
  if (!exit) return nameBytes(oid) + GUESSED_VALUE_BYTES;
  return exit.oid === END_OF_MIB ? 0 : answerBytes(exit) + 1;
}

function remember(subtree: Subtree, column: Column, before?: Subtree, old?: ColumnMemory): ColumnMemory | undefined {
  const endlessFor = isEndless(subtree) ? (old?.endlessFor || ENDLESS.reads) - 1 : 0;
  const endsBadly = subtree.causes.some(({ code }) => code === "agentError" || code === "unanswered");
  if (!column.complete && !endlessFor && !endsBadly && column.rows.size <= (old?.instances.length ?? 0)) {
    return old && { ...old, endlessFor };
  }
  return {
    instances: [...column.rows.keys()],
    valueBytes: typicalValueBytes(column.rows),
    exitBytes: exitBytes(subtree),
    followsOn: before?.exit !== undefined && compareOids(before.exit.oid, subtree.oid) > 0,
    endsBadly,
    endlessFor,
  };
}

function gapsOf({ forbidden, batcher }: ReadContext, subtree: Subtree, expected: ColumnMemory | undefined): Gap[] {
  const isPlain = expected && !forbidden.some((oid) => isWithin(oid, subtree.oid));
  return isPlain ? expectedGaps(subtree, expected, batcher.isV1) : unknownGaps(subtree, subtree.oid, forbidden);
}

/** The part of a column that a longer prefix selects. */
function narrow({ rows, ...rest }: Column, arcs: string): Column {
  const inside = [...rows].filter(([instance]) => instance.startsWith(`${arcs}.`));
  return { ...rest, rows: new Map(inside.map(([instance, value]) => [instance.slice(arcs.length + 1), value])) };
}

export async function readColumns(
  context: ReadContext,
  oids: readonly string[],
  memory: RowMemory,
): Promise<Omit<ColumnsRead, "problems">> {
  const { now } = context;
  const began = now?.() ?? 0;
  const columns = new Map<string, Column>();
  const subtrees: Subtree[] = [];
  const nested = new Map<string, Subtree>();
  for (const oid of [...new Set(oids)].sort(compareOids)) {
    const isValid = checkOid(context, oid);
    columns.set(oid, { complete: isValid, rows: new Map() });
    if (!isValid || isForbidden(context, oid)) continue;
    const last = subtrees.at(-1);
    if (last && isWithin(oid, last.oid)) nested.set(oid, last);
    else subtrees.push(newSubtree(oid));
  }

  const known = unpackMemory(memory);
  function* gaps(): Generator<Gap[]> {
    for (const subtree of subtrees) yield gapsOf(context, subtree, known.get(subtree.oid));
  }
  await sweep(gaps(), context.batcher, {
    forbidden: context.forbidden,
    mayScout: true,
    lagMs: now && (() => now() - began),
    wanted: () => Infinity,
    maxRows: ({ oid }) => Math.min(context.maxRows, known.get(oid)?.endlessFor ? ENDLESS.rows : Infinity),
  });

  const learned = new Map<string, ColumnMemory>();
  for (const [at, subtree] of subtrees.entries()) {
    const { oid, causes } = subtree;
    const column: Column = {
      complete: causes.length === 0,
      rows: isEndless(subtree) ? new Map() : orderedRows(subtree),
    };
    if (now && subtree.answers > 0) column.lagMs = Math.round(subtree.totalLagMs / subtree.answers);
    columns.set(oid, column);
    for (const cause of causes) context.problems.add(cause, oid);
    const remembered = remember(subtree, column, subtrees[at - 1], known.get(oid));
    if (remembered) learned.set(oid, remembered);
  }
  for (const [oid, outer] of nested) {
    const column = columns.get(outer.oid);
    if (column) columns.set(oid, narrow(column, oid.slice(outer.oid.length + 1)));
  }

  const isComplete = [...columns.values()].every(({ complete }) => complete);
  const hasResults = subtrees.some(({ causes, rows }) => causes.length === 0 || rows.size > 0);
  return { status: statusOf(isComplete, hasResults), columns, memory: packMemory(learned) };
}
