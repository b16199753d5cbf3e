import { compareOids } from "../oid.ts";
import type { Column, ColumnsRead, RepeatOptions, RowMemory, SnmpValue } from "../types.ts";
import { type ColumnSet, columnSetOf } from "./column-set.ts";
import { checkOid, type ReadContext, statusOf } from "./context.ts";
import { explore } from "./explore.ts";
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
import { KnownRows } from "./known-rows.ts";
import { type ColumnMemory, packMemory, unpackMemory, withSharedLists } from "./memory.ts";
import { Repeat } from "./repeat.ts";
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
    followsOn: before
      ? before.exit !== undefined && compareOids(before.exit.oid, subtree.oid) > 0
      : old?.followsOn === true,
    endsBadly,
    endlessFor,
  };
}

/** The part of a column that a longer prefix selects. */
function narrow(column: Column | undefined, arcs: string): Column | undefined {
  if (!column) return undefined;
  const inside = [...column.rows].filter(([instance]) => instance.startsWith(`${arcs}.`));
  const rows = new Map(inside.map(([instance, value]) => [instance.slice(arcs.length + 1), value]));
  return { complete: column.complete, lagMs: column.lagMs, rows };
}

type Found = (Column | undefined)[];

/** Reads the columns that are not yet `found`, and answers what to remember of all of them. */
async function sweepRest(
  context: ReadContext,
  { outer }: ColumnSet,
  found: Found,
  remembered: ReadonlyMap<string, ColumnMemory>,
  lagMs: (() => number) | undefined,
): Promise<Map<string, ColumnMemory>> {
  const subtrees = outer.map(({ oid }, at) => (found[at] ? undefined : newSubtree(oid)));
  const unknown = outer.flatMap((column, at) => {
    const subtree = column.isPlain && !remembered.has(column.oid) && subtrees[at];
    return subtree ? [[column, subtree] as const] : [];
  });
  await explore(unknown, context.batcher, { maxRows: context.maxRows, lagMs });
  const explored = new Set(unknown.map(([, subtree]) => subtree).filter(({ exit }) => exit));

  function* gaps(): Generator<Gap[]> {
    for (const [at, subtree] of subtrees.entries()) {
      if (!subtree || explored.has(subtree)) continue;
      const reached = subtree.rows.size > 0 ? `${subtree.oid}.${subtree.lastInstance}` : subtree.oid;
      const expected = remembered.get(subtree.oid);
      const followsOn = expected?.followsOn === true && subtrees[at - 1] !== undefined;
      yield expected && outer[at]?.isPlain
        ? expectedGaps(subtree, { ...expected, followsOn }, context.batcher.isV1)
        : unknownGaps(subtree, reached, context.forbidden);
    }
  }
  await sweep(gaps(), context.batcher, {
    forbidden: context.forbidden,
    mayScout: true,
    lagMs,
    wanted: () => Infinity,
    maxRows: ({ oid }) => Math.min(context.maxRows, remembered.get(oid)?.endlessFor ? ENDLESS.rows : Infinity),
  });

  const learned = new Map<string, ColumnMemory>();
  for (const [at, { oid }] of outer.entries()) {
    const subtree = subtrees[at];
    let memory = remembered.get(oid);
    if (subtree) {
      const { causes, answers, totalLagMs } = subtree;
      const rows = isEndless(subtree) ? new Map() : orderedRows(subtree);
      const column: Column = { complete: causes.length === 0, rows };
      if (lagMs && answers > 0) column.lagMs = Math.round(totalLagMs / answers);
      found[at] = column;
      for (const cause of causes) context.problems.add(cause, oid);
      memory = remember(subtree, column, subtrees[at - 1], memory);
    }
    if (memory) learned.set(oid, memory);
  }
  return learned;
}

function knownRowsOf(
  set: ColumnSet,
  memory: RowMemory,
  learned: ReadonlyMap<string, ColumnMemory>,
  found: Found,
): KnownRows {
  const known = new KnownRows(set, memory, learned);
  for (const [at, column] of found.entries())
    if (column?.complete && column.rows.size === known.rowCount(at)) known.fill(at, column.rows.values());
  known.tidy();
  return known;
}

/** Every column that was asked for, in OID order. */
function byOid({ all, invalid, outer, nested }: ColumnSet, found: Found): Map<string, Column> {
  const columns = new Map<string, Column>();
  let at = 0;
  for (const oid of all) {
    const around = nested.size > 0 ? nested.get(oid) : undefined;
    const own = oid === outer[at]?.oid ? found[at++] : undefined;
    const column = around ? narrow(columns.get(around), oid.slice(around.length + 1)) : own;
    columns.set(oid, column ?? { complete: !invalid.includes(oid), rows: new Map() });
  }
  return columns;
}

export async function readColumns(
  context: ReadContext,
  oids: readonly string[],
  lastMemory: RowMemory,
  options: RepeatOptions,
): Promise<Omit<ColumnsRead, "problems"> & { values: number }> {
  const { now, batcher } = context;
  const began = now?.() ?? 0;
  const lagMs = now && ((): number => now() - began);
  const set = columnSetOf(oids, context.forbidden);
  for (const oid of set.invalid) checkOid(context, oid);

  let found: Found = set.outer.map(() => undefined);
  let [memory, values] = [lastMemory, 0];
  const cache = options.known instanceof KnownRows ? options.known : undefined;
  let known = cache?.set === set && cache.memory === memory ? cache : undefined;
  const message = memory.columns ? batcher.newMessage() : undefined;
  if (message) {
    known ??= new KnownRows(set, memory, unpackMemory(memory));
    const repeat = new Repeat(known, options.postponed);
    await repeat.run(batcher, message, lagMs);
    found = repeat.columns();
    values = repeat.values;
  }
  if (found.includes(undefined)) {
    const repeated = [...found];
    const learned = withSharedLists(await sweepRest(context, set, found, unpackMemory(memory), lagMs));
    memory = packMemory(learned);
    for (const [at, column] of found.entries()) if (!repeated[at]) values += column?.rows.size ?? 0;
    known = batcher.newMessage() && knownRowsOf(set, memory, learned, found);
  }

  const isComplete = set.invalid.length === 0 && found.every((column) => column?.complete);
  const hasResults = found.some((column) => column && (column.complete || column.rows.size > 0));
  return { status: statusOf(isComplete, hasResults), columns: byOid(set, found), memory, known, values };
}
