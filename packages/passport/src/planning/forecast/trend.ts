/** Less would mistake the shape of a week for growth. */
export const MIN_TREND_DAYS = 14;
/** From here on, each day of the week can be compared with its like. */
const WEEKLY_FROM_DAYS = 21;
const MAX_SILENT_DAYS = 3;
/** A slope must be this many standard errors from zero, and move the figure by at least a point. */
const SIGNIFICANCE = 4;
const LEAST_CHANGE = 1;
/** A date is given no further ahead than this many times the history behind it. */
const REACH = 3;

export const OUTLOOKS = ["full", "filling", "rising", "unsteady", "steady", "falling", "tooLittleHistory"] as const;
export type Outlook = (typeof OUTLOOKS)[number];

export interface Trend {
  shape: Exclude<Outlook, "full" | "filling">;
  /** Those that were watched. */
  days: number;
  /** Only when it is rising or falling. `level` is where the line stands today, and `scatter` how far days stray. */
  line: { perDay: number; error: number; level: number; scatter: number } | null;
}

/** `day` counts up to 0, the latest. Points are compared only within their `group`. */
interface Point {
  day: number;
  value: number;
  group: number;
}

interface Fit {
  slope: number;
  error: number;
  /** The sum of the squared residuals. */
  misfit: number;
  /** Each group's value at 0. */
  levels: Map<number, number>;
}

/** Least squares, with one slope for all and a level for each group. */
function regress(points: readonly Point[], xOf: (point: Point) => number = ({ day }) => day): Fit {
  const groups = new Map<number, { count: number; x: number; y: number }>();
  let [xx, xy, yy] = [0, 0, 0];
  for (const point of points) {
    const [x, y] = [xOf(point), point.value];
    const mean = groups.get(point.group) ?? { count: 0, x: 0, y: 0 };
    const [dx, dy] = [x - mean.x, y - mean.y];
    mean.count++;
    mean.x += dx / mean.count;
    mean.y += dy / mean.count;
    groups.set(point.group, mean);
    xx += dx * (x - mean.x);
    xy += dx * (y - mean.y);
    yy += dy * (y - mean.y);
  }
  const slope = xx > 0 ? xy / xx : 0;
  const misfit = Math.max(0, yy - slope * xy);
  const levels = new Map([...groups].map(([group, { x, y }]) => [group, y - slope * x]));
  return { slope, misfit, levels, error: Math.sqrt(misfit / (points.length - groups.size - 1) / xx) };
}

/** A line fits a single jump tolerably, and one that has levelled off or collapsed too. None will go on as drawn. */
function holdsCourse(points: readonly Point[], { slope, misfit, levels }: Fit): boolean {
  const isJump = points.some((at) => regress(points, ({ day }) => Number(day >= at.day)).misfit <= misfit);
  const levelled = points.map(({ day, value, group }) => ({ day, value: value - (levels.get(group) ?? 0), group: 0 }));
  const lateSlope = regress(levelled.slice(points.length >> 1)).slope;
  return !isJump && lateSlope / slope >= 1 / 3;
}

/** `peaks` has a value for each day, oldest first. Traffic has a `weekly` rhythm, and bookings have none. */
export function fitTrend(peaks: readonly (number | null)[], weekly: boolean): Trend {
  const days = peaks.filter((peak) => peak !== null).length;
  const groups = weekly && days >= WEEKLY_FROM_DAYS ? 7 : 1;
  const points = peaks.flatMap((value, at) =>
    value === null ? [] : { day: at + 1 - peaks.length, value, group: at % groups },
  );
  const [first = 0, last = -Infinity] = [points[0]?.day, points.at(-1)?.day];
  if (days < MIN_TREND_DAYS || last < -MAX_SILENT_DAYS) return { shape: "tooLittleHistory", days, line: null };

  const fit = regress(points);
  const change = Math.abs(fit.slope) * (last - first);
  // One odd day does not unsettle a figure that is flat on all the others.
  const [highest = 0, second = 0, ...rest] = points.map(({ value }) => value).sort((a, b) => b - a);
  const spread = second - Math.min(...rest);
  if (Math.min(change, spread) < LEAST_CHANGE) return { shape: "steady", days, line: null };
  if (Math.abs(fit.slope) < SIGNIFICANCE * fit.error) {
    return { shape: change < 0.1 * highest ? "steady" : "unsteady", days, line: null };
  }
  if (!holdsCourse(points, fit)) return { shape: "unsteady", days, line: null };
  // The busiest day of the week fills up first.
  const level = Math.max(...fit.levels.values());
  const line = { perDay: fit.slope, error: fit.error, level, scatter: Math.sqrt(fit.misfit / days) };
  return { shape: fit.slope > 0 ? "rising" : "falling", days, line };
}

export interface Forecast {
  outlook: Outlook;
  /** Only when it is filling: the days until it is full, give or take two standard errors of slope and level. */
  daysLeft: { likely: number; least: number; most: number } | null;
}

/** `level` is where the figure stands now. */
export function forecastOf({ shape, days, line }: Trend, level: number | null, fullPercent: number): Forecast {
  if (level !== null && level >= fullPercent) return { outlook: "full", daysLeft: null };
  if (shape !== "rising" || !line || level === null) return { outlook: shape, daysLeft: null };
  const daysAt = (errors: number): number =>
    Math.max(0, fullPercent - level - errors * line.scatter) / (line.perDay + errors * line.error);
  if (daysAt(0) > REACH * days) return { outlook: "rising", daysLeft: null };
  return { outlook: "filling", daysLeft: { likely: daysAt(0), least: daysAt(2), most: daysAt(-2) } };
}
