import type { Arc, Mesh } from "../mesh.ts";
import { type Attempt, faultsOf } from "./rules.ts";
import { bestRoute, type Effort } from "./search.ts";
import { type Constraint, MAX_HOPS, type Minimized } from "./types.ts";

/** The route selector at one bumping priority. It can be asked what it would find if constraints were waived. */
export class Selector {
  readonly #faults = new Map<Arc, [Constraint, string][]>();

  constructor(
    readonly mesh: Mesh,
    readonly attempt: Attempt,
    readonly effort: Effort,
  ) {}

  faults(arc: Arc): [Constraint, string][] {
    let faults = this.#faults.get(arc);
    if (!faults) {
      faults = faultsOf(arc, this.attempt);
      this.#faults.set(arc, faults);
    }
    return faults;
  }

  passes(arc: Arc, waived: readonly Constraint[] = []): boolean {
    return this.faults(arc).every(([constraint]) => waived.includes(constraint));
  }

  route(waived: readonly Constraint[] = [], minimize: Minimized = this.attempt.minimize): Arc[] | null {
    const { from, to } = this.attempt;
    const limit = (name: "maxCost" | "maxDelayMs"): number | undefined =>
      waived.includes(name) ? undefined : this.attempt[name];
    return bestRoute(this.mesh, {
      from,
      to,
      minimize,
      effort: this.effort,
      usable: (arc) => this.passes(arc, waived),
      maxHops: waived.includes("hops") ? Infinity : MAX_HOPS,
      maxMain: limit(minimize === "cost" ? "maxCost" : "maxDelayMs"),
      maxOther: limit(minimize === "cost" ? "maxDelayMs" : "maxCost"),
    });
  }

  with(changes: Partial<Attempt>): Selector {
    return new Selector(this.mesh, { ...this.attempt, ...changes }, this.effort);
  }
}
