import type { Condition } from "@trunkwatch/api/alert-rules";
import type { Sample } from "../../../network/history/block.ts";
import { isExcusedByLock, verdictOf } from "../condition.ts";
import { advance, close, isLive, type Timing, type Track } from "../machine.ts";

/** What all the replayed components did, in equal slices of time. */
export class ReplayChart {
  readonly extreme: (number | null)[];
  readonly firing: (number | null)[];

  constructor(
    readonly from: number,
    private readonly to: number,
    private readonly widthMs: number,
  ) {
    const length = Math.floor((to - from) / widthMs) + 1;
    this.extreme = new Array(length).fill(null);
    this.firing = new Array(length).fill(null);
  }

  /** Counted back from the end, so that the last slice is whole and holds a poll of every switch. */
  sliceOf(at: number): number {
    return this.firing.length - 1 - Math.floor((this.to - at) / this.widthMs);
  }

  startOf(slice: number): number {
    return Math.max(this.from, this.to - (this.firing.length - slice) * this.widthMs + 1);
  }
}

/** Runs one component's stored samples through the state machine that polls use. */
export class Replay {
  alerts = 0;
  firingMs = 0;
  #track: Track | undefined;
  #lastAt = 0;
  #lastGapMs = 0;
  #lastValue: Sample = null;
  #countedSlice = -1;

  constructor(
    private readonly condition: Condition,
    private readonly timing: Timing,
    private readonly chart: ReplayChart,
  ) {}

  take(at: number, value: Sample, locked: boolean): void {
    const { condition } = this;
    const before = this.#track && isLive(this.#track, at) ? this.#track : undefined;
    if (before?.state === "firing") this.firingMs += at - this.#lastAt;
    this.#bridgeTo(at, before?.state === "firing");
    const excused = locked && isExcusedByLock(condition);
    const { track, reason } =
      excused && before && before.state !== "resolved"
        ? close(before, at)
        : advance(before, excused ? "clear" : verdictOf(condition, value), at, this.timing);
    if (reason === "fired" && track?.firings === 1) this.alerts++;
    this.#track = track;
    this.#lastGapMs = this.#lastAt && at - this.#lastAt;
    this.#lastAt = at;
    this.#lastValue = value;
    this.#draw(this.chart.sliceOf(at), value, track?.state === "firing");
  }

  /** Samples from a time of slower polling lie several slices apart. Only a break in their rhythm is a gap. */
  #bridgeTo(at: number, isFiring: boolean): void {
    if (at - this.#lastAt > 1.5 * this.#lastGapMs) return;
    for (let slice = this.chart.sliceOf(this.#lastAt) + 1; slice < this.chart.sliceOf(at); slice++)
      this.#draw(slice, this.#lastValue, isFiring);
  }

  #draw(slice: number, value: Sample, isFiring: boolean): void {
    const { extreme, firing } = this.chart;
    const counts = isFiring && slice !== this.#countedSlice;
    if (counts) this.#countedSlice = slice;
    if (counts || value !== null) firing[slice] = (firing[slice] ?? 0) + Number(counts);
    if (typeof value !== "number" || typeof this.condition.threshold !== "number") return;
    const further = this.condition.comparison.startsWith("<") ? Math.min : Math.max;
    extreme[slice] = further(extreme[slice] ?? value, value);
  }
}
