import type { ChartData, Series } from "../../chart/series.ts";

export interface TimedSeries extends Series {
  times: readonly number[];
}

/**
 * Puts series on one list of times, since each switch is polled at its own moments. No value is made up: each holds
 * until its series' next point, and the last one for as long as the series' shortest step.
 */
export function align(all: readonly TimedSeries[]): Pick<ChartData, "times" | "series"> {
  const times = [...new Set(all.flatMap((one) => one.times))].sort((a, b) => a - b);
  const series = all.map(({ times: own, avg, min, max, ...rest }): Series => {
    const steps = own.slice(1).map((time, index) => time - (own[index] ?? time));
    const end = (own.at(-1) ?? 0) + (steps.length > 0 ? Math.min(...steps) : 1);
    let next = 0;
    const sources = times.map((time) => {
      while ((own[next] ?? Infinity) <= time) next++;
      return time < end ? next - 1 : -1;
    });
    const held = (values: Series["avg"]): Series["avg"] => sources.map((index) => values[index] ?? null);
    return { ...rest, avg: held(avg), min: min && held(min), max: max && held(max) };
  });
  return { times, series };
}
