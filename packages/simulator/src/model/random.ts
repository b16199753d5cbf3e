/** A number in [0, 1) that depends only on the two given. */
export function noise(seed: number, step: number): number {
  let mixed = Math.imul(seed | 0, 0x9e3779b1) ^ Math.imul(step | 0, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

export function pickAt<Item>(items: readonly Item[], fraction: number): Item {
  const item = items[Math.floor(fraction * items.length)];
  if (item === undefined) throw new Error("There is nothing to pick from");
  return item;
}

export class Random {
  readonly #seed: number;
  #step = 0;

  constructor(seed: number) {
    this.#seed = seed;
  }

  between(low = 0, high = 1): number {
    return low + (high - low) * noise(this.#seed, ++this.#step);
  }

  pick<Item>(items: readonly Item[]): Item {
    return pickAt(items, this.between());
  }
}
