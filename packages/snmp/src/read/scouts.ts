import { compareOids, isOid, isWithin } from "../oid.ts";
import type { Answer } from "../session/types.ts";
import type { Ask } from "./batcher.ts";
import { type Gap, newGap } from "./gaps.ts";
import { answerBytes } from "./sizes.ts";

// Without GETBULK or a memory, a column yields one row for each request. Scouts use the spare room in a datagram to
// find rows further ahead, from which it can be read in several places at once. Old agents mishandle instances that
// do not exist, so a scout's answer proves nothing: it only says where to cut the gap.

export interface Scout extends Ask {
  gap: Gap;
}

const ROWS_AHEAD = 8;

export function scoutFor(gap: Gap): Scout | undefined {
  const root = gap.subtree.oid;
  if (!gap.exploring || gap.oid === root) return undefined;
  const arcs = gap.oid.slice(root.length + 1).split(".");
  // Once the gap has moved on along one arc, the arcs below it are new ground.
  const moved = gap.scoutedFrom?.findIndex((arc, depth) => arc !== arcs[depth]) ?? -1;
  if (moved >= 0) gap.scoutDepth = Math.min(gap.scoutDepth, moved + 1);
  gap.scoutedFrom = arcs;
  for (; gap.scoutDepth < arcs.length; gap.scoutDepth++) {
    const step = gap.scoutDepth === arcs.length - 1 ? ROWS_AHEAD : 1;
    const oid = [root, ...arcs.slice(0, gap.scoutDepth), Number(arcs[gap.scoutDepth]) + step].join(".");
    if (compareOids(oid, gap.to) < 0 && isOid(oid)) return { oid, gap };
  }
  return undefined;
}

export function cutAtScout({ gap }: Scout, answer: Answer): void {
  const { subtree, scoutDepth } = gap;
  gap.scoutDepth++;
  const isInside = compareOids(gap.oid, answer.oid) < 0 && compareOids(answer.oid, gap.to) < 0;
  if (!gap.isOpen || !isInside || typeof answer.value === "string" || !isWithin(answer.oid, subtree.oid)) return;
  const rest = newGap(subtree, answer.oid, gap.to, answerBytes(answer) + 1, gap.instance);
  gap.next = Object.assign(rest, { exploring: true, scoutDepth, next: gap.next });
  gap.to = answer.oid;
  gap.instance = answer.oid.slice(subtree.oid.length + 1);
}
