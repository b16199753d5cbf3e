import { afterSubtree, compareOids } from "../oid.ts";
import { BEYOND, decodeOid, isPlain, locate, readArcs, TAG, valueOfBytes, WITHIN } from "../session/wire.ts";
import type { WireMessage } from "../session/wire-message.ts";
import type { Batcher } from "./batcher.ts";
import type { OuterColumn } from "./column-set.ts";
import { addRow, END, type Subtree } from "./gaps.ts";
import { FRAMING_BYTES, GUESSED_VALUE_BYTES, LONGEST_OID_BYTES } from "./sizes.ts";

// A switch's first read knows no rows. Exploring steps through many columns side by side, a row of each for each
// request, and makes no OID text. Like a repeat it handles nothing unusual: the sweep goes on from wherever it stops.

const TOO_BIG = 1;
const NO_ARCS = new Uint8Array(0);

interface Cursor {
  column: OuterColumn;
  subtree: Subtree;
  /** The last row's instance lies in here, from `from` to `to`. */
  arcs: Uint8Array;
  from: number;
  to: number;
  /** The expected size of the next answer. */
  bytes: number;
}

interface Step {
  /** In the order of the request's varbinds. */
  cursors: Cursor[];
  /** Of the last cursor. None in a GETNEXT. */
  repetitions: number;
}

const isUnseen = ({ subtree }: Cursor): boolean => subtree.rows.size === 0;

/** Nothing where only the sweep's scouts could fill the reply. */
function planStep(open: readonly Cursor[], batcher: Batcher, mostUnseen: number): Step | undefined {
  const cursors: Cursor[] = [];
  let [room, unseen] = [batcher.mostBytes, 0];
  for (const cursor of open) {
    if (isUnseen(cursor) && ++unseen > mostUnseen) return { cursors, repetitions: 0 };
    if (cursor.bytes > room) return cursors.length > 0 ? { cursors, repetitions: 0 } : undefined;
    room -= cursor.bytes;
    cursors.push(cursor);
  }
  const repeater = cursors.find((cursor) => cursor.column.mayRepeat && !isUnseen(cursor));
  if (!repeater || !batcher.canBulk) return undefined;
  return {
    cursors: [...cursors.filter((cursor) => cursor !== repeater), repeater],
    repetitions: 1 + Math.floor(room / repeater.bytes),
  };
}

/** Takes a varbind as the column's next row, or as its end. False if it is neither. */
function take(cursor: Cursor, { reply, spans }: WireMessage, varbind: number): boolean {
  const { column, subtree } = cursor;
  const [nameAt, nameEnd] = [spans[4 * varbind] ?? 0, spans[4 * varbind + 1] ?? 0];
  const [start, end, tag] = [spans[4 * varbind + 2] ?? 0, spans[4 * varbind + 3] ?? 0, reply[nameEnd] ?? 0];
  if (tag === TAG.endOfMibView) {
    subtree.exit = END;
    return true;
  }
  const isWholeName = nameEnd - nameAt <= LONGEST_OID_BYTES && (reply[nameEnd - 1] ?? 0) < 0x80;
  if (!isWholeName || !isPlain(tag, end - start, reply[start])) return false;
  const value = valueOfBytes(tag, reply, start, end);
  const place = locate(reply, nameAt, nameEnd, column.bytes);
  if (place === BEYOND) subtree.exit = { oid: decodeOid(reply.subarray(nameAt, nameEnd)), value };
  if (place !== WITHIN) return place === BEYOND;

  const from = nameAt + column.bytes.length;
  const instance = readArcs(reply, from, nameEnd).join(".");
  if (compareOids(subtree.lastInstance, instance) >= 0) return false;
  addRow(subtree, instance, value);
  cursor.arcs = reply;
  cursor.from = from;
  cursor.to = nameEnd;
  cursor.bytes = FRAMING_BYTES + nameEnd - nameAt + end - start + 1;
  return true;
}

/** False after any surprise. */
function takeReply({ cursors, repetitions }: Step, message: WireMessage, lagMs: number): boolean {
  // A reply may lack repetitions at its end. With anything else amiss, no answer can be matched to its question.
  if (message.varbinds < cursors.length || message.varbinds >= cursors.length + Math.max(1, repetitions)) return false;
  for (let varbind = 0; varbind < message.varbinds; varbind++) {
    const cursor = cursors[Math.min(varbind, cursors.length - 1)];
    if (!cursor || cursor.subtree.exit) break;
    if (!take(cursor, message, varbind)) return false;
    cursor.subtree.answers++;
    cursor.subtree.totalLagMs += lagMs;
  }
  return true;
}

/** The cursors that are still open. An answer that lands beyond the next columns shows them all empty. */
function stillOpen(cursors: readonly Cursor[]): Cursor[] {
  let exit: Subtree["exit"];
  for (const cursor of cursors) {
    const { subtree } = cursor;
    const isPassed = exit && isUnseen(cursor) && compareOids(exit.oid, afterSubtree(subtree.oid)) >= 0;
    if (isPassed) subtree.exit ??= exit;
    exit = subtree.exit;
  }
  return cursors.filter(({ subtree }) => !subtree.exit);
}

/** Reads rows into the subtrees. One that has been read to its end gets its `exit`. */
export async function explore(
  columns: readonly (readonly [OuterColumn, Subtree])[],
  batcher: Batcher,
  { maxRows, lagMs }: { maxRows: number; lagMs: (() => number) | undefined },
): Promise<void> {
  const message = batcher.newMessage();
  let open = columns.map(([column, subtree]): Cursor => {
    const bytes = FRAMING_BYTES + column.bytes.length + GUESSED_VALUE_BYTES;
    return { column, subtree, arcs: NO_ARCS, from: 0, to: 0, bytes };
  });
  let mostUnseen = Infinity;
  while (message) {
    const step = planStep(open, batcher, mostUnseen);
    if (!step) return;
    const { cursors, repetitions } = step;
    message.begin();
    for (const { column, arcs, from, to } of cursors) message.add(column.bytes, arcs, from, to);
    if (!(await batcher.sendWritten(message.finish(cursors.length - 1, repetitions), message, repetitions > 0))) return;
    if (message.errorStatus !== 0) {
      // The size of a value that has never been seen was only a guess.
      mostUnseen = Math.floor(cursors.filter(isUnseen).length / 2);
      if (message.errorStatus !== TOO_BIG || mostUnseen === 0) return;
      continue;
    }
    mostUnseen *= 2;
    if (!takeReply(step, message, lagMs?.() ?? 0) || cursors.some(({ subtree }) => subtree.rows.size > maxRows)) return;
    if (cursors.some(({ subtree }) => subtree.exit)) open = stillOpen(open);
  }
}
