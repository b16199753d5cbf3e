import { afterSubtree, arcBytes, compareOids, isWithin } from "../oid.ts";
import type { Cause } from "../problems.ts";
import type { Answer } from "../session/types.ts";
import type { SnmpValue } from "../types.ts";
import type { Ask } from "./batcher.ts";
import { answerBytes, GUESSED_VALUE_BYTES, nameBytes } from "./sizes.ts";

// A read is a proof. The answer to GETNEXT(x) shows that nothing lies between x and that answer, whatever x is.
// So a subtree is cut into gaps at the rows it had last time, all gaps are asked about at once, and the subtree is
// complete when answers have covered every gap. A wrong memory costs requests, never rows.

/** Sorts after every real OID, whose first arc is at most 2. */
export const END_OF_MIB = "3";
export const END: Answer = { oid: END_OF_MIB, value: "end" };

/** What the last read found in a column. */
export interface Expectation {
  instances: readonly string[];
  valueBytes: number;
  /** The size of the varbind that followed the last row; 0 where the MIB ended. */
  exitBytes: number;
  /** The answer that ended the column before this one also began this one. */
  followsOn: boolean;
  /** Asking for what follows the last row failed. */
  endsBadly: boolean;
}

/** A column, or any other subtree, being read. */
export interface Subtree {
  oid: string;
  rows: Map<string, SnmpValue>;
  lastInstance: string;
  isOrdered: boolean;
  /** The first answer beyond the subtree. */
  exit?: Answer;
  /** Why it is incomplete. */
  causes: Cause[];
  /** How many answers were about it, and the sum of their lags. */
  answers: number;
  totalLagMs: number;
}

/** The OIDs after `oid`, up to and including `to`, about which nothing is known yet. */
export interface Gap extends Ask {
  subtree: Subtree;
  to: string;
  /** The instance that `to` is, where a row is expected there. */
  instance: string | undefined;
  /** The expected size of the answer. */
  bytes: number;
  /** The answer to the gap before is expected to settle this one too. */
  deferred: boolean;
  /** Rows that were not expected are turning up here. */
  exploring: boolean;
  /** The arc of the instance that the next scout steps along. */
  scoutDepth: number;
  /** The instance that the last scout set out from. */
  scoutedFrom: readonly string[] | undefined;
  isOpen: boolean;
  next: Gap | undefined;
}

export function newSubtree(oid: string): Subtree {
  return { oid, rows: new Map(), lastInstance: "", isOrdered: true, causes: [], answers: 0, totalLagMs: 0 };
}

export function newGap(subtree: Subtree, oid: string, to: string, bytes: number, instance?: string): Gap {
  return {
    subtree,
    oid,
    to,
    instance,
    bytes,
    alone: false,
    misses: 0,
    deferred: false,
    exploring: false,
    scoutDepth: 0,
    scoutedFrom: undefined,
    isOpen: true,
    next: undefined,
  };
}

/** All of a subtree after `start`, but for its forbidden parts. */
export function unknownGaps(subtree: Subtree, start: string, forbidden: readonly string[]): Gap[] {
  const end = afterSubtree(subtree.oid);
  const gaps: Gap[] = [];
  let from = start;
  const near = forbidden.filter((oid) => isWithin(oid, subtree.oid) || isWithin(subtree.oid, oid));
  for (const cut of [...near, end].sort(compareOids)) {
    const to = compareOids(cut, end) < 0 ? cut : end;
    if (compareOids(from, to) < 0) {
      gaps.push(Object.assign(newGap(subtree, from, to, nameBytes(from) + GUESSED_VALUE_BYTES), { exploring: true }));
    }
    if (compareOids(from, afterSubtree(cut)) < 0) from = afterSubtree(cut);
  }
  return gaps;
}

export function expectedGaps(subtree: Subtree, expected: Expectation, isV1: boolean): Gap[] {
  const end = afterSubtree(subtree.oid);
  const rowBytes = nameBytes(subtree.oid) + expected.valueBytes;
  const gaps: Gap[] = [];
  let from = subtree.oid;
  for (const instance of expected.instances) {
    const to = `${subtree.oid}.${instance}`;
    gaps.push(newGap(subtree, from, to, rowBytes + arcBytes(instance), instance));
    from = to;
  }
  const last = newGap(subtree, from, end, expected.exitBytes || nameBytes(from));
  // What failed last time would fail a whole batch; over v1, so does the end of the MIB.
  last.alone = expected.endsBadly || (isV1 && expected.exitBytes === 0);
  last.misses = Number(expected.endsBadly);
  gaps.push(last);
  (gaps[0] ?? last).deferred = expected.followsOn;
  return gaps;
}

export function addRow(subtree: Subtree, instance: string, value: Answer["value"]): void {
  if (value === "unreadable" && subtree.causes.length === 0) subtree.causes.push({ code: "unreadableValue" });
  if (typeof value === "string") return;
  subtree.isOrdered &&= compareOids(subtree.lastInstance, instance) < 0;
  subtree.lastInstance = instance;
  subtree.rows.set(instance, value);
}

/**
 * Takes in that `answer` is the first instance after an OID at or before `start`, and returns the first gap that
 * reaches beyond the answer.
 */
export function cover(start: Gap | undefined, answer: Answer): Gap | undefined {
  const { oid, value } = answer;
  for (let gap = start; gap; gap = gap.next) {
    const { subtree } = gap;
    if (gap.isOpen && gap.instance !== undefined && oid === gap.to) {
      addRow(subtree, gap.instance, value);
      gap.isOpen = false;
      return gap.next;
    }
    if (compareOids(oid, gap.oid) <= 0) return gap;
    const order = compareOids(oid, gap.to);
    const isRow = isWithin(oid, subtree.oid);
    if (!isRow) subtree.exit ??= answer;
    if (!gap.isOpen) {
      if (order < 0) return gap;
      continue;
    }
    if (isRow && order <= 0) addRow(subtree, oid.slice(subtree.oid.length + 1), value);
    if (order < 0) {
      gap.oid = oid;
      gap.bytes = answerBytes(answer) + 1;
      gap.exploring = true;
      gap.deferred = false;
      gap.misses = 0;
      return gap;
    }
    gap.isOpen = false;
  }
  return undefined;
}

export function isEndless({ causes }: Subtree): boolean {
  return causes.some(({ code }) => code === "endlessTable");
}

export function orderedRows({ rows, isOrdered }: Subtree): Map<string, SnmpValue> {
  return isOrdered ? rows : new Map([...rows].sort(([a], [b]) => compareOids(a, b)));
}
