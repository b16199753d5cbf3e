import { compareNames, HEALTHS } from "@trunkwatch/passport/kinds";

export type SortKey = number | string | null;

/** Keeps the first `size` of whatever is offered, without sorting the rest. Equal items keep their order. */
export class Ranking<T> {
  #kept: { key: SortKey; item: T }[] = [];
  #last: SortKey | undefined;
  total = 0;

  constructor(
    private readonly size: number,
    private readonly order: "asc" | "desc" = "asc",
  ) {}

  /** Whether an item with this key could still be among the first. */
  admits(key: SortKey): boolean {
    return this.size > 0 && (this.#last === undefined || this.compare(key, this.#last) < 0);
  }

  offer(key: SortKey, item: T): void {
    this.total++;
    if (!this.admits(key)) return;
    if (this.#kept.push({ key, item }) < 2 * this.size) return;
    this.#trim();
    this.#last = this.#kept.at(-1)?.key;
  }

  items(): T[] {
    this.#trim();
    return this.#kept.map(({ item }) => item);
  }

  #trim(): void {
    this.#kept = this.#kept.sort((a, b) => this.compare(a.key, b.key)).slice(0, this.size);
  }

  /** Unknown values come last in either order. */
  compare(a: SortKey, b: SortKey): number {
    if (a === b) return 0;
    if (a === null || b === null) return a === null ? 1 : -1;
    const difference = typeof a === "number" && typeof b === "number" ? a - b : compareNames(String(a), String(b));
    return this.order === "asc" ? difference : -difference;
  }
}

export function sortKeyOf(field: string, value: unknown): SortKey {
  if (value === null || value === undefined) return null;
  if (field === "health") return (HEALTHS as readonly unknown[]).indexOf(value);
  if (Array.isArray(value)) return value.length;
  return typeof value === "string" ? value : Number(value);
}
