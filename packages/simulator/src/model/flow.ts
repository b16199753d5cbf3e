import type { Condition } from "./condition.ts";
import { integralOf, rateOf, type Signal } from "./signal.ts";
import type { Epoch, Timeline } from "./timeline.ts";

export type Gain = (condition: Condition) => number;

interface Step {
  from: number;
  gain: number;
  /** Keeps the total continuous where the gain changes. */
  offset: number;
  /** How often the flow has come back from nothing. */
  resumptions: number;
  /** How often the gain has changed to anything but nothing. */
  restarts: number;
}

/** A signal as the network's condition lets it through. It can be read at any time, in any order. */
export class Flow {
  readonly signal: Signal;
  readonly #timeline: Timeline;
  readonly #gain: Gain;
  #steps: Step[] = [];
  #seen: Epoch | undefined;

  constructor(timeline: Timeline, signal: Signal, gain: Gain) {
    this.#timeline = timeline;
    this.signal = signal;
    this.#gain = gain;
  }

  rate(time: number): number {
    return this.#stepAt(time).gain * rateOf(this.signal, time);
  }

  amount(from: number, to: number): number {
    return Math.max(0, this.#total(to) - this.#total(from));
  }

  resumptions(from: number, to: number): number {
    return this.#stepAt(to).resumptions - this.#stepAt(from).resumptions;
  }

  restarts(from: number, to: number): number {
    return this.#stepAt(to).restarts - this.#stepAt(from).restarts;
  }

  /** When the gain last changed; -Infinity if it never has. */
  steadySince(time: number): number {
    return this.#stepAt(time).from;
  }

  #total(time: number): number {
    const { gain, offset } = this.#stepAt(time);
    return gain === 0 ? offset : offset + gain * integralOf(this.signal, time);
  }

  #stepAt(time: number): Step {
    const timeline = this.#timeline;
    if (this.#seen && timeline.epoch(this.#seen.index) !== this.#seen) {
      this.#seen = undefined;
      this.#steps = [];
    }
    if (!this.#seen || time >= this.#seen.until) this.#advanceTo(timeline.at(time).index);
    for (let position = this.#steps.length - 1; position >= 0; position--) {
      const step = this.#steps[position];
      if (step && step.from <= time) return step;
    }
    throw new Error(`${time} is not a time`);
  }

  #advanceTo(lastIndex: number): void {
    for (let index = (this.#seen?.index ?? -1) + 1; index <= lastIndex; index++) {
      this.#seen = this.#timeline.epoch(index);
      if (!this.#seen) return;
      const { from, condition } = this.#seen;
      const gain = this.#gain(condition);
      const before = this.#steps.at(-1);
      if (!before) this.#steps = [{ from, gain, offset: 0, resumptions: 0, restarts: 0 }];
      else if (gain !== before.gain) {
        const offset = before.offset + (before.gain - gain) * integralOf(this.signal, from);
        const resumptions = before.resumptions + Number(before.gain === 0);
        this.#steps.push({ from, gain, offset, resumptions, restarts: before.restarts + Number(gain !== 0) });
      }
    }
  }
}
