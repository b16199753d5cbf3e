/**
 * A WeakMap for what is kept of every switch. The value hangs on its key as a hidden property, so the garbage collector
 * can follow it in the background: much of what only a WeakMap leads to is marked while the program stands still.
 */
export class Attached<Key extends object, Value> {
  readonly #slot = Symbol("attached");

  get(key: Key): Value | undefined {
    return (key as Record<symbol, Value>)[this.#slot];
  }

  set(key: Key, value: Value | undefined): void {
    Object.defineProperty(key, this.#slot, { value, writable: true });
  }
}
