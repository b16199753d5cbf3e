import { compareOids, isWithin, parentOid } from "../oid.ts";
import type { Cause } from "../problems.ts";
import type { Answer } from "../session/types.ts";
import type { Batcher } from "./batcher.ts";
import { cover, END, type Gap, isEndless, type Subtree } from "./gaps.ts";
import { type Plan, planRequest } from "./plan.ts";
import { cutAtScout } from "./scouts.ts";

export interface SweepRules {
  forbidden: readonly string[];
  mayScout: boolean;
  /** How many more varbinds are wanted; the sweep ends at none. */
  wanted(): number;
  /** A subtree with more rows is endless. */
  maxRows(subtree: Subtree): number;
  /** Where to go on after a gap that cannot be read, if anywhere. */
  resumeAfter?(gap: Gap): string;
  /** The time since the read began. */
  lagMs?(): number;
}

/** Several requests' worth. Making the rest only when they come near keeps them from burdening the garbage collector. */
const GAPS_AHEAD = 500;
/** A column that fails this often is given up, rather than row by row. */
const MOST_FAILURES = { column: 3, resumed: 100 };

/** Repetitions run on past the end of a gap, and must not run into a forbidden subtree. */
export function leadsUpTo(oid: string, subtree: string, forbidden: string): boolean {
  return (isWithin(forbidden, subtree) || isWithin(oid, parentOid(forbidden))) && compareOids(oid, forbidden) < 0;
}

/** Chains on more subtrees until `wanted` gaps are open, and answers the first open gap. */
function extend(start: Gap | undefined, subtrees: Iterator<readonly Gap[]>, wanted: number): Gap | undefined {
  let first: Gap | undefined;
  let last: Gap | undefined;
  let open = 0;
  for (let gap = start; open < wanted; gap = gap.next) {
    gap ??= chainNext(subtrees, last);
    if (!gap) break;
    if (gap.isOpen && open++ === 0) first = gap;
    last = gap;
  }
  return first;
}

function chainNext(subtrees: Iterator<readonly Gap[]>, last: Gap | undefined): Gap | undefined {
  for (let subtree = subtrees.next(); !subtree.done; subtree = subtrees.next()) {
    let before = last;
    for (const gap of subtree.value) {
      if (before) before.next = gap;
      before = gap;
    }
    if (subtree.value.length > 0) return subtree.value[0];
  }
  return undefined;
}

function abandon(gaps: Gap | undefined, subtree: Subtree): void {
  for (let gap = gaps; gap; gap = gap.next) if (gap.subtree === subtree) gap.isOpen = false;
}

/** Asks until every gap is closed, or nothing more can be learned. What stays unknown is in each subtree's causes. */
export async function sweep(subtrees: Iterable<readonly Gap[]>, batcher: Batcher, rules: SweepRules): Promise<void> {
  const rest = subtrees[Symbol.iterator]();
  let first: Gap | undefined;
  let lagMs = 0;

  const mayRepeat = (gap: Gap): boolean =>
    batcher.canBulk && !rules.forbidden.some((oid) => leadsUpTo(gap.oid, gap.subtree.oid, oid));

  function fail(gap: Gap, cause: Cause): void {
    if (!gap.isOpen) return;
    const failures = gap.subtree.causes.push(cause);
    const resumed = rules.resumeAfter?.(gap);
    if (resumed && compareOids(resumed, gap.to) < 0) Object.assign(gap, { oid: resumed, alone: false, misses: 0 });
    else gap.isOpen = false;
    if (failures >= MOST_FAILURES[resumed ? "resumed" : "column"]) abandon(first, gap.subtree);
  }

  /** Follows what one OID of a request was answered with: one answer, or a repeater's several. */
  function follow(gap: Gap, asked: string, answers: readonly Answer[], start: number, end: number): void {
    let from = asked;
    let reached: Gap | undefined = gap;
    for (let at = start; at < end && reached; at++) {
      const given = answers[at];
      if (!given) break;
      const answer = given.value === "end" ? END : given;
      const isExpected = answer.oid === reached.to;
      if (!isExpected && compareOids(from, answer.oid) >= 0) {
        // A bad repetition is asked about again, as the first answer of a request.
        if (gap.oid === asked) fail(gap, { code: "oidLoop" });
        break;
      }
      reached.subtree.answers++;
      reached.subtree.totalLagMs += lagMs;
      reached = cover(reached, answer);
      from = answer.oid;
    }
    if (gap.exploring && gap.subtree.rows.size > rules.maxRows(gap.subtree) && !isEndless(gap.subtree)) {
      gap.subtree.causes.push({ code: "endlessTable" });
      abandon(first, gap.subtree);
    }
  }

  function takeAnswers({ request, gaps, scouts }: Plan, answers: readonly Answer[]): void {
    const repeater = request.type === "getBulk" ? gaps.at(-1) : undefined;
    gaps.forEach((gap, at) => {
      follow(gap, request.oids[at] ?? "", answers, at, gap === repeater ? answers.length : at + 1);
    });
    scouts.forEach((scout, at) => {
      const answer = answers[gaps.length + at];
      if (answer) cutAtScout(scout, answer);
    });
  }

  for (;;) {
    first = extend(first, rest, GAPS_AHEAD);
    const varbinds = Math.min(batcher.mostVarbinds, rules.wanted());
    if (!first || varbinds <= 0) return;
    const plan = planRequest(first, { bytes: batcher.mostBytes, varbinds, mayRepeat, mayScout: rules.mayScout });
    const result = await batcher.send(plan);
    lagMs = rules.lagMs?.() ?? 0;
    const [only = first] = plan.gaps;
    if (result.kind === "answers") takeAnswers(plan, result.answers);
    else if (result.kind === "noSuchName") cover(only, END);
    else if (result.kind === "failed") fail(only, result.cause);
    else if (result.kind === "stopped") {
      for (let gap = extend(first, rest, Infinity); gap; gap = gap.next)
        if (gap.isOpen) gap.subtree.causes.push(result.cause);
      return;
    } else {
      const blamed = plan.scouts.find(({ alone }) => alone);
      if (blamed) blamed.gap.scoutDepth++;
    }
  }
}
