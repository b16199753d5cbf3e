import type { Steps } from "../../graph/steps.ts";
import type { Arc, Mesh } from "../mesh.ts";
import { type Attempt, bitOf, fixedFaults, roomFaults } from "./rules.ts";
import { bestRoute, Effort } from "./search.ts";
import { CONSTRAINTS, type Constraint, MAX_HOPS, type Minimized } from "./types.ts";

const NOT_JUDGED = -1;

/** The route selector at one bumping priority. It can be asked what it would find if constraints were waived. */
export class Selector {
  readonly #faults: Int32Array;

  constructor(
    readonly mesh: Mesh,
    readonly attempt: Attempt,
    private readonly effort = new Effort(),
    private readonly fixed = new Int32Array(2 * mesh.trunks.length).fill(NOT_JUDGED),
  ) {
    this.#faults = new Int32Array(fixed.length).fill(NOT_JUDGED);
  }

  #faultsOf(arc: Arc): number {
    const known = this.#faults[arc.index] ?? NOT_JUDGED;
    if (known !== NOT_JUDGED) return known;
    if (this.fixed[arc.index] === NOT_JUDGED) this.fixed[arc.index] = fixedFaults(arc, this.attempt);
    const faults = (this.fixed[arc.index] ?? 0) | roomFaults(arc, this.attempt);
    this.#faults[arc.index] = faults;
    return faults;
  }

  fails(arc: Arc, constraint: Constraint): boolean {
    return (this.#faultsOf(arc) & bitOf(constraint)) !== 0;
  }

  /** The constraints that could matter: some trunk fails them, or they limit the whole route. */
  *suspects(): Steps<Constraint[]> {
    let failed = bitOf("hops");
    for (const limit of ["maxCost", "maxDelayMs"] as const)
      if (this.attempt[limit] !== undefined) failed |= bitOf(limit);
    for (const { arcs } of this.mesh.nodes) {
      for (const arc of arcs) failed |= this.#faultsOf(arc);
      yield;
    }
    return CONSTRAINTS.filter((constraint) => failed & bitOf(constraint));
  }

  usable(waived: readonly Constraint[]): (arc: Arc) => boolean {
    const enforced = ~waived.reduce((bits, constraint) => bits | bitOf(constraint), 0);
    return (arc) => (this.#faultsOf(arc) & enforced) === 0;
  }

  *route(waived: readonly Constraint[] = [], minimize: Minimized = this.attempt.minimize): Steps<Arc[] | null> {
    yield;
    const { from, to } = this.attempt;
    const [maxCost, maxDelayMs] = (["maxCost", "maxDelayMs"] as const).map((limit) =>
      waived.includes(limit) ? undefined : this.attempt[limit],
    );
    return bestRoute(this.mesh, {
      from,
      to,
      minimize,
      effort: this.effort,
      usable: this.usable(waived),
      maxHops: waived.includes("hops") ? Infinity : MAX_HOPS,
      maxMinimizedSum: minimize === "cost" ? maxCost : maxDelayMs,
      maxOtherSum: minimize === "cost" ? maxDelayMs : maxCost,
    });
  }

  with(changes: Partial<Pick<Attempt, "txBps" | "rxBps" | "bumpingPriority">>): Selector {
    return new Selector(this.mesh, { ...this.attempt, ...changes }, this.effort, this.fixed);
  }
}
