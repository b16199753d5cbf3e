import { HOUR } from "../../platform/runtime/clock.ts";
import type { Block, Sample } from "./block.ts";
import { durationsOf, meanOverTime } from "./mean.ts";

export const minKey = (key: string): string => `${key}:min`;
export const maxKey = (key: string): string => `${key}:max`;

/**
 * An hour's polls as one sample: the mean over time under the field's own key, and the extremes beside it.
 * A steady series has no extremes stored, and a state keeps its last value.
 */
export function summarizeHour(polls: Block, hour: number): Block {
  const readings: Block["readings"] = new Map();
  const durations = durationsOf(polls);
  for (const [name, series] of polls.readings) {
    const summary = new Map<string, Sample[]>();
    for (const [key, samples] of series) {
      let [min, max] = [Infinity, -Infinity];
      for (const sample of samples) {
        if (typeof sample !== "number") continue;
        min = Math.min(min, sample);
        max = Math.max(max, sample);
      }
      if (min < max) {
        summary.set(key, [meanOverTime(samples, durations)]);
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
