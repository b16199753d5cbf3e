const DAY_MS = 86_400_000;
/** With less, the busy hour may be in the part that is missing. */
const ENOUGH_OF_A_DAY_MS = 0.75 * DAY_MS;

/** Takes in a series a piece at a time. `stepMs` is how long a sample stands for. */
export interface Collector {
  add(time: number, value: number, stepMs: number): void;
}

/** How long a percentage stood at each value, to a tenth. Its size does not grow with the period. */
export class Distribution implements Collector {
  readonly #msByTenths = new Map<number, number>();
  coveredMs = 0;

  add(_time: number, value: number, stepMs: number): void {
    const tenths = Math.round(value * 10);
    this.#msByTenths.set(tenths, (this.#msByTenths.get(tenths) ?? 0) + stepMs);
    this.coveredMs += stepMs;
  }

  /** The least value that was not exceeded for this share of the time (nearest rank). */
  percentile(percent: number): number | null {
    let passedMs = 0;
    for (const [tenths, ms] of [...this.#msByTenths].sort(([a], [b]) => a - b)) {
      passedMs += ms;
      if (passedMs * 100 >= this.coveredMs * percent) return tenths / 10;
    }
    return null;
  }
}

/** The highest value of each of the `days` times 24 hours from `from`. */
export class DailyPeaks implements Collector {
  readonly #days: { peak: number; coveredMs: number }[];

  constructor(
    private readonly from: number,
    days: number,
  ) {
    this.#days = Array.from({ length: days }, () => ({ peak: -Infinity, coveredMs: 0 }));
  }

  add(time: number, value: number, stepMs: number): void {
    const day = this.#days[Math.floor((time - this.from) / DAY_MS)];
    if (!day) return;
    day.peak = Math.max(day.peak, value);
    day.coveredMs += stepMs;
  }

  /** Oldest first, and null for a day that was not watched for long enough. */
  peaks(): (number | null)[] {
    return this.#days.map(({ peak, coveredMs }) => (coveredMs >= ENOUGH_OF_A_DAY_MS ? peak : null));
  }
}
