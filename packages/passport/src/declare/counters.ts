import type { Count, Source } from "./row.ts";
import { firstOf } from "./sources.ts";

/** The sum of some counters. Modulo the narrowest one's range, it is a counter too. */
export interface Tally {
  value: number;
  bits: number;
  /** Tells which counters went into it: two tallies of different shapes cannot be compared. */
  shape: number;
  /** That of its first counter. */
  lagMs: number;
}

export interface Counter {
  tally: Source<Tally>;
  /** The most that it can count in a second. */
  ceiling: Source<number> | number;
  /** Turns counts a second into the field's unit. */
  scale?: Source<number> | number;
  /** How far it may step back without having been reset, where it is a difference of counters read moments apart. */
  jitter?: number;
  /** Counters of the same thing at other layers. One event can be in several, so the highest rate stands. */
  layers?: Source<Tally>[];
  /** For a count of seconds: the seconds during which it counts. The rate is then a share of those. */
  during?: Source<Tally>;
}

/** A 64-bit counter's low bits wrap when it does, and the sum of two still fits a number exactly. */
export const WIDE_BITS = 52;
export const BITS_PER_CELL = 424;
/** OC-48, the fastest ATM port. */
export const MAX_CELLS_PER_SECOND = 5_651_320;
/** HSSI, the fastest frame port. */
export const MAX_FRAME_BYTES_PER_SECOND = 52_000_000 / 8;
/** The shortest frame has an address, one octet of data, a checksum and a flag. */
export const MAX_FRAMES_PER_SECOND = MAX_FRAME_BYTES_PER_SECOND / 6;
/** Far more calls, routes or restarts than a processor card can handle. */
const MAX_EVENTS_PER_SECOND = 10_000;

/** Adds up the attributes that the component has, and every element of a vector. */
export function tallyOf(attributes: readonly string[], weigh?: (count: Count) => -1 | 0 | 1): Source<Tally> {
  return {
    uses: attributes,
    read(row) {
      let [value, bits, shape, lagMs] = [0, 64, 0, 0];
      let flag = 1;
      for (const attribute of attributes) {
        for (const count of row.counts(attribute)) {
          if (shape === 0) lagMs = count.lagMs;
          bits = Math.min(bits, count.bits);
          value += (weigh?.(count) ?? 1) * count.value;
          if (bits !== 32 || Math.abs(value) > 0xffff_ffff) value %= 2 ** bits;
          shape += flag;
        }
        flag *= 2;
      }
      if (shape === 0) return null;
      return { value: value < 0 ? value + 2 ** bits : value, bits, shape: bits > 32 ? -shape : shape, lagMs };
    },
  };
}

/** The first of the alternatives that the component has. Attributes joined by `+` are added up. */
export function count(alternatives: string | readonly string[], ceiling: Counter["ceiling"]): Counter {
  const tallies = [alternatives].flat().map((terms) => tallyOf(terms.split("+")));
  return { tally: firstOf(...tallies), ceiling };
}

/** A counter of seconds is read a moment early or late, so it can seem to run faster than the clock. */
export const MAX_SECONDS_PER_SECOND = 2;

/** Seconds in some condition, as a percentage of those for which the component ran, at its worst layer. */
export function secondsPercent(tally: Source<Tally>, ...layers: Source<Tally>[]): Counter {
  return { tally, layers, during: tallyOf(["RunningTime"]), ceiling: MAX_SECONDS_PER_SECOND, scale: 100 };
}

/** Rare things, counted by the minute. */
export function events(from: string | readonly string[] | Source<Tally>): Counter {
  const tally = typeof from === "object" && "read" in from ? from : count(from, 0).tally;
  return { tally, ceiling: MAX_EVENTS_PER_SECOND, scale: 60 };
}
