import type { Batch } from "./batcher.ts";
import type { Gap } from "./gaps.ts";
import { type Scout, scoutFor } from "./scouts.ts";

export interface Room {
  bytes: number;
  varbinds: number;
  mayRepeat: (gap: Gap) => boolean;
  mayScout: boolean;
}

export interface Plan extends Batch {
  /** The request's OIDs are those of the gaps, then those of the scouts. */
  gaps: Gap[];
  scouts: Scout[];
}

/** Shorter runs save too little to be worth a GETBULK. */
export const LEAST_REPETITIONS = 4;

const isUnseen = ({ exploring, oid, subtree }: Gap): boolean => exploring && oid === subtree.oid;

function plain(gaps: Gap[], scouts: Scout[], bytes: number): Plan {
  const asks = [...gaps, ...scouts];
  return {
    request: { type: "getNext", oids: asks.map(({ oid }) => oid) },
    asks,
    gaps,
    scouts,
    bytes,
    varbinds: asks.length,
    isGuess: gaps.some(isUnseen),
  };
}

function bulk(singles: Gap[], repeater: Gap, repetitions: number, bytes: number): Plan {
  const gaps = [...singles, repeater];
  const request = { type: "getBulk", oids: gaps.map(({ oid }) => oid), repetitions } as const;
  return {
    request,
    asks: gaps,
    gaps,
    scouts: [],
    bytes,
    varbinds: singles.length + repetitions,
    isGuess: gaps.some(isUnseen),
  };
}

/** The open gaps, from `first` on, whose answers fill one reply. */
function fill(first: Gap, room: Room): { gaps: Gap[]; bytes: number; isFull: boolean } {
  const gaps = [first];
  let bytes = first.bytes;
  for (let before = first, gap = first.next; gap; gap = gap.next) {
    if (!gap.isOpen) {
      // Its predecessor has been answered and did not settle it after all.
      if (gap.next) gap.next.deferred = false;
      before.next = gap.next;
      continue;
    }
    before = gap;
    if (gap.deferred) continue;
    if (gap.alone) return { gaps: [gap], bytes: gap.bytes, isFull: true };
    if (bytes + gap.bytes > room.bytes || gaps.length >= room.varbinds) return { gaps, bytes, isFull: true };
    gaps.push(gap);
    bytes += gap.bytes;
  }
  return { gaps, bytes, isFull: false };
}

/** The longest stretch in which each gap's expected answer is the next one's OID: one repeater reads it all. */
function longestRun(gaps: readonly Gap[]): { start: number; length: number } {
  let best = { start: 0, length: 1 };
  let start = 0;
  for (let at = 1; at < gaps.length; at++) {
    const before = gaps[at - 1];
    const expected = before?.instance === undefined && before?.next?.deferred ? before.next : before;
    if (before?.exploring || expected?.to !== gaps[at]?.oid) start = at;
    else if (at - start + 1 > best.length) best = { start, length: at - start + 1 };
  }
  return best;
}

function addScouts(gaps: Gap[], usedBytes: number, room: Room): Plan {
  const scouts: Scout[] = [];
  let bytes = usedBytes;
  for (const gap of gaps) {
    if (bytes + gap.bytes > room.bytes || gaps.length + scouts.length >= room.varbinds) break;
    const scout = scoutFor(gap);
    if (!scout) continue;
    scouts.push(scout);
    bytes += gap.bytes;
  }
  return plain(gaps, scouts, bytes);
}

/** Plans the request that learns the most from one reply. */
export function planRequest(first: Gap, room: Room): Plan {
  if (first.alone) return plain([first], [], first.bytes);
  const { gaps, bytes, isFull } = fill(first, room);

  const explorer = isFull ? undefined : gaps.find((gap) => gap.exploring && room.mayRepeat(gap));
  if (explorer) {
    const extra = Math.min(Math.floor((room.bytes - bytes) / explorer.bytes), room.varbinds - gaps.length);
    const singles = gaps.filter((gap) => gap !== explorer);
    if (extra > 0) return bulk(singles, explorer, extra + 1, bytes + extra * explorer.bytes);
  }

  const { start, length } = longestRun(gaps);
  const repeater = gaps[start];
  if (repeater && length >= LEAST_REPETITIONS && room.mayRepeat(repeater)) {
    return bulk(gaps.toSpliced(start, length), repeater, length, bytes);
  }
  return room.mayScout && !isFull ? addScouts(gaps, bytes, room) : plain(gaps, [], bytes);
}
