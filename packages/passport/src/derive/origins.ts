import type { BaseReading } from "../kinds/types.ts";
import type { ClassPlan } from "./plan.ts";

/** Where a reading came from, and its reasons before the layers below it were looked at. */
export interface Origin {
  plan: ClassPlan;
  instance: string;
  /** The component's, which is the reading's own unless the kind has parts. */
  name: string;
  part: number;
  reasons: string;
}

/** The origins of one kind's readings, in their order, without an object for each. */
export class Origins {
  readonly plans: readonly ClassPlan[];
  /** One flat text. Each instance on its own would be a slice that keeps its whole OID in memory. */
  readonly #instances: string;
  readonly #names: readonly string[] | undefined;
  readonly #parts: readonly number[] | undefined;
  readonly #reasons: Map<number, string> | undefined;

  constructor(origins: readonly Origin[], hasParts: boolean) {
    this.plans = origins.map(({ plan }) => plan);
    this.#instances = origins.map(({ instance }) => instance).join(" ");
    this.#names = hasParts ? origins.map(({ name }) => name) : undefined;
    this.#parts = hasParts ? origins.map(({ part }) => part) : undefined;
    const reasons = origins.flatMap(({ reasons }, at) => (reasons ? [[at, reasons] as const] : []));
    this.#reasons = reasons.length > 0 ? new Map(reasons) : undefined;
  }

  instances(): string[] {
    return this.#instances.split(" ");
  }

  nameOf(at: number, reading: BaseReading): string {
    return this.#names?.[at] ?? reading.name;
  }

  partOf(at: number): number {
    return this.#parts?.[at] ?? 0;
  }

  reasonsOf(at: number): string {
    return this.#reasons?.get(at) ?? "";
  }
}
