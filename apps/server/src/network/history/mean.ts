import type { Block, Sample } from "./block.ts";

/** How long each sample stands for. A poll by hand comes between the scheduled ones, and shortens the one before it. */
export function durationsOf({ times, steps }: Pick<Block, "times" | "steps">): number[] {
  return times.map((time, index) => Math.max(1, Math.min(steps[index] ?? 0, (times[index + 1] ?? Infinity) - time)));
}

/** The mean over time of the samples from `first` up to `end`, to five digits. Gaps count for nothing. */
export function meanOverTime(
  samples: readonly Sample[],
  durations: readonly number[],
  first = 0,
  end = samples.length,
): number | null {
  let [min, max, sum, total] = [Infinity, -Infinity, 0, 0];
  for (let index = first; index < end; index++) {
    const sample = samples[index];
    if (typeof sample !== "number") continue;
    const duration = durations[index] ?? 0;
    min = Math.min(min, sample);
    max = Math.max(max, sample);
    sum += sample * duration;
    total += duration;
  }
  // Rounding must not carry it past the extremes.
  return total === 0 ? null : Math.min(max, Math.max(min, Number((sum / total).toPrecision(5))));
}
