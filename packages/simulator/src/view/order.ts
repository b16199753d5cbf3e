/** Text that sorts as the OID does: two code units for each arc. */
export function sortKey(oid: string): string {
  const units: number[] = [];
  let arc = 0;
  for (let position = 0; position < oid.length; position++) {
    const code = oid.charCodeAt(position);
    if (code !== 46) arc = arc * 10 + code - 48;
    if (code === 46 || position === oid.length - 1) {
      units.push(arc >>> 16, arc & 0xffff);
      arc = 0;
    }
  }
  return String.fromCharCode(...units);
}

export interface Keyed {
  key: string;
}

export const byKey = (one: Keyed, other: Keyed): number => (one.key < other.key ? -1 : Number(one.key > other.key));

/** The position of the item that `key` lies under, or else of the first one after it. */
export function seek(items: readonly Keyed[], key: string): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle]?.key ?? "") <= key) low = middle + 1;
    else high = middle;
  }
  const before = items[low - 1];
  return before && key.startsWith(before.key) ? low - 1 : low;
}
