import { DAY, HOUR, MINUTE, SECOND } from "./units.ts";

/** A rate over time, made of sine waves so that its integral is exact. Never negative. */
export interface Signal {
  /** Per second. */
  mean: number;
  /** 0 is steady; 1 has the full daily shape. */
  swing: number;
  /** In [0, 1). Gives each signal its own ripples. */
  grain: number;
  /** The time that the integral starts from. */
  origin: number;
  /** The share of the mean that is gained each day, over the `TREND_DAYS` around the origin. */
  growth?: number;
  /** Silent outside these times. */
  from?: number;
  until?: number;
  /** Keeps flowing after `until`, as OAM cells do on an idle circuit. */
  trickle?: number;
}

const TREND_DAYS = { before: 70, after: 14 };

/** The busy hour is 19:00 UTC, early afternoon in Toronto. The busy day is Wednesday; time 0 is a Thursday. */
const WAVES = [
  { period: DAY, height: 0.24, crest: 19 * HOUR, ripple: false },
  { period: DAY / 2, height: 0.06, crest: 15 * HOUR, ripple: false },
  { period: 7 * DAY, height: 0.05, crest: -5 * HOUR, ripple: false },
  { period: 113 * MINUTE, height: 0.035, crest: 0, ripple: true },
  { period: 23 * MINUTE, height: 0.025, crest: 0, ripple: true },
  { period: 5 * MINUTE, height: 0.02, crest: 0, ripple: true },
  { period: 47 * SECOND, height: 0.01, crest: 0, ripple: true },
];
const TOTAL_HEIGHT = WAVES.reduce((total, { height }) => total + height, 0);

/** The sum of the waves, or its integral over milliseconds. */
function waves({ grain }: Signal, time: number, integrate: boolean): number {
  let total = 0;
  let detune = grain;
  for (const { period, height, crest, ripple } of WAVES) {
    detune = (detune * 37.3) % 1;
    const length = ripple ? period * (0.6 + 0.8 * detune) : period;
    const angle = (2 * Math.PI * ((time - crest - (grain - 0.5) * 3 * HOUR) % length)) / length;
    total += integrate ? (height * length * Math.sin(angle)) / (2 * Math.PI) : height * Math.cos(angle);
  }
  return total;
}

function trendDays({ origin }: Signal, time: number): number {
  return Math.min(Math.max((time - origin) / DAY, -TREND_DAYS.before), TREND_DAYS.after);
}

export function peakOf({ mean, swing, growth = 0 }: Signal): number {
  return mean * (1 + swing * TOTAL_HEIGHT + growth * TREND_DAYS.after);
}

export function rateOf(signal: Signal, time: number): number {
  const { mean, swing, growth = 0, from = -Infinity, until = Infinity, trickle = 0 } = signal;
  if (time < from) return 0;
  if (time >= until) return trickle;
  return mean * (1 + (swing && swing * waves(signal, time, false)) + growth * trendDays(signal, time));
}

/** Only the difference between two of these means anything. */
export function integralOf(signal: Signal, time: number): number {
  const { mean, swing, origin, growth = 0, from = -Infinity, until = Infinity, trickle = 0 } = signal;
  const live = Math.min(Math.max(time, from), until);
  const days = trendDays(signal, live);
  const trend = growth * days * (live - origin - (days * DAY) / 2);
  const shaped = live - origin + (swing && swing * waves(signal, live, true)) + trend;
  return (mean * shaped + trickle * Math.max(0, time - until)) / SECOND;
}
