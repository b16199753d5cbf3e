import { Mutex } from "async-mutex";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { type Digest, type DigestQuery, digestOf } from "./digest.ts";
import type { Planner } from "./workload.ts";

const MAX_QUERIES = 4;
/** A digest is kept the longer the more it cost, so that a page left open on a large network adds little load. */
const KEPT_PER_MS_OF_WORK = 10;
const KEPT_MS = { least: 10 * SECOND, most: 15 * MINUTE };

type Kept = Digest & { workMs: number };

/** The digests for the latest few choices of period. */
export class Digests {
  readonly #byQuery = new Map<string, Map<string, Kept>>();
  readonly #turns = new Mutex();

  constructor(private readonly planner: Planner) {}

  /** Reads history for about `budgetMs`: first what is missing, then what is outdated. By switch id. */
  async of(views: readonly SwitchView[], query: DigestQuery, budgetMs: number): Promise<ReadonlyMap<string, Digest>> {
    const { clock, network } = this.planner;
    const kept = this.#keptFor(query);
    for (const id of kept.keys()) if (!network.find(id)) kept.delete(id);

    const workMs = views.reduce((sum, { id }) => sum + (kept.get(id)?.workMs ?? 0), 0);
    const keptMs = Math.min(KEPT_MS.most, Math.max(KEPT_MS.least, workMs * KEPT_PER_MS_OF_WORK));
    const ageOf = ({ id }: SwitchView): number =>
      Math.abs(clock.now() - (kept.get(id)?.at ?? -Number.MAX_SAFE_INTEGER));
    const deadline = performance.now() + budgetMs;
    for (const view of views.toSorted((a, b) => ageOf(b) - ageOf(a))) {
      // A page asks for its chart and its table at once, and they share the work.
      await this.#turns.runExclusive(async () => {
        if (ageOf(view) <= keptMs) return;
        const began = performance.now();
        const digest = await digestOf(this.planner, view.id, query);
        kept.set(view.id, { ...digest, workMs: performance.now() - began });
      });
      if (performance.now() > deadline) break;
    }
    return kept;
  }

  #keptFor({ trendDays, periodDays, periodEnd }: DigestQuery): Map<string, Kept> {
    const key = `${trendDays} ${periodDays} ${periodEnd}`;
    const kept = this.#byQuery.get(key) ?? new Map<string, Kept>();
    this.#byQuery.delete(key);
    this.#byQuery.set(key, kept);
    for (const old of [...this.#byQuery.keys()].slice(0, -MAX_QUERIES)) this.#byQuery.delete(old);
    return kept;
  }
}
