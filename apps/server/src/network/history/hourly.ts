import { HOUR } from "../../platform/runtime/clock.ts";
import type { Block, Sample } from "./block.ts";

export const minKey = (key: string): string => `${key}:min`;
export const maxKey = (key: string): string => `${key}:max`;

export function roundAverage(value: number): number {
  return Number(value.toPrecision(5));
}

/**
 * An hour's polls as one sample: the average under the field's own key, and the extremes beside it.
 * A steady series has no extremes stored, and a state keeps its last value.
 */
export function summarizeHour(polls: Block, hour: number): Block {
  const readings: Block["readings"] = new Map();
  for (const [name, series] of polls.readings) {
    const summary = new Map<string, Sample[]>();
    for (const [key, samples] of series) {
      let [min, max, sum, count] = [Infinity, -Infinity, 0, 0];
      for (const sample of samples) {
        if (typeof sample !== "number") continue;
        min = Math.min(min, sample);
        max = Math.max(max, sample);
        sum += sample;
        count++;
      }
      if (min < max) {
        summary.set(key, [Math.min(max, Math.max(min, roundAverage(sum / count)))]);
        summary.set(minKey(key), [min]).set(maxKey(key), [max]);
      } else {
        summary.set(key, [samples.findLast((sample) => sample !== null) ?? null]);
      }
    }
    readings.set(name, summary);
  }
  // Polls that were further apart than an hour stay one line.
  return { times: [hour], steps: [Math.max(HOUR, polls.steps.at(-1) ?? 0)], readings };
}
