/** Ids by the tick at which they fall due. Planning one again replaces its earlier plan. */
export class DueQueue {
  readonly #idsByTick = new Map<number, string[]>();
  readonly #tickById = new Map<string, number>();
  #nextTick: number;

  constructor(
    private readonly tickMs: number,
    now: number,
  ) {
    this.#nextTick = Math.floor(now / tickMs);
  }

  plan(id: string, dueAt: number): void {
    const tick = Math.max(this.#nextTick, Math.ceil(dueAt / this.tickMs));
    if (this.#tickById.get(id) === tick) return;
    this.#tickById.set(id, tick);
    const ids = this.#idsByTick.get(tick);
    if (ids) ids.push(id);
    else this.#idsByTick.set(tick, [id]);
  }

  /** Removes those that are due by now, the earliest first. */
  takeDue(now: number): string[] {
    const due: string[] = [];
    for (; this.#nextTick * this.tickMs <= now; this.#nextTick++) {
      for (const id of this.#idsByTick.get(this.#nextTick) ?? [])
        if (this.#tickById.get(id) === this.#nextTick && this.#tickById.delete(id)) due.push(id);
      this.#idsByTick.delete(this.#nextTick);
    }
    return due;
  }
}
