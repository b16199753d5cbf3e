import type { Arc, ArcEnd } from "../mesh.ts";
import { roomAt } from "../route/rules.ts";

/** The bandwidth that paths take and give back as they move off failed trunks. */
export class Bookings {
  readonly #taken = new Map<ArcEnd, number>();

  /** Outbound at one end. `unknown` stands in where that end is not read. */
  available(end: ArcEnd, unknown = 0, bumpingPriority?: number): number {
    return (roomAt(end, bumpingPriority) ?? unknown) - this.taken(end);
  }

  /** Negative where more has left than has come. */
  taken(end: ArcEnd): number {
    return this.#taken.get(end) ?? 0;
  }

  take(end: ArcEnd, bps: number): void {
    this.#taken.set(end, this.taken(end) + bps);
  }

  /** Negative rates release it. */
  takeAlong(route: readonly Arc[], txBps: number, rxBps: number): void {
    for (const { near, far } of route) {
      this.take(near, txBps);
      this.take(far, rxBps);
    }
  }
}
