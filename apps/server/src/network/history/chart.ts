import type { History } from "@trunkwatch/api";
import { floorTo, isoTime } from "../../platform/runtime/clock.ts";
import type { Block, Sample } from "./block.ts";
import { maxKey, minKey } from "./hourly.ts";
import { durationsOf, meanOverTime } from "./mean.ts";

/** Polls jitter; a silence this many steps long is a gap. */
const GAP_STEPS = 2.5;

/** The samples from `first` up to `end` make one point. An empty run marks a gap. */
interface Run {
  time: number;
  first: number;
  end: number;
}

function runsOf({ times, steps }: Block, widthMs: number): Run[] {
  const runs: Run[] = [];
  times.forEach((time, index) => {
    const run = runs.at(-1);
    const previous = times[index - 1] ?? time;
    if (run && floorTo(time, widthMs) === floorTo(previous, widthMs)) {
      run.end++;
      return;
    }
    const step = Math.max(steps[index - 1] ?? 0, steps[index] ?? 0);
    if (time - previous > Math.max(GAP_STEPS * step, widthMs)) {
      runs.push({ time: previous + step, first: index, end: index });
    }
    runs.push({ time, first: index, end: index + 1 });
  });
  return runs;
}

function seriesOf(
  samples: Map<string, Sample[]>,
  key: string,
  durations: number[],
  runs: Run[],
): Omit<History["series"][number], "metric"> {
  const [values = [], lows, highs] = [samples.get(key), samples.get(minKey(key)), samples.get(maxKey(key))];
  const series: Omit<History["series"][number], "metric"> = {
    avg: [],
    min: [],
    max: [],
    mean: meanOverTime(values, durations),
  };
  for (const { first, end } of runs) {
    let [min, max] = [Infinity, -Infinity];
    for (let index = first; index < end; index++) {
      const value = values[index];
      if (typeof value !== "number") continue;
      min = Math.min(min, Number(lows?.[index] ?? value));
      max = Math.max(max, Number(highs?.[index] ?? value));
    }
    const avg = meanOverTime(values, durations, first, end);
    series.avg.push(avg);
    series.min.push(avg === null ? null : min);
    series.max.push(avg === null ? null : max);
  }
  return series;
}

/** Thins one reading's samples to a point for each `widthMs`, keeping the extremes and the gaps. */
export function chartOf(
  block: Block,
  name: string,
  metrics: readonly { id: string; key: string }[],
  widthMs: number,
): Pick<History, "times" | "series"> {
  const runs = runsOf(block, widthMs);
  const durations = durationsOf(block);
  const samples = block.readings.get(name) ?? new Map<string, Sample[]>();
  return {
    times: runs.map(({ time }) => isoTime(time)),
    series: metrics.map(({ id, key }) => ({ metric: id, ...seriesOf(samples, key, durations, runs) })),
  };
}
