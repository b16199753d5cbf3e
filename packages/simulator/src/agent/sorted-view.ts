import { compareOids, type Varbind } from "@trunkwatch/snmp";
import type { MibView } from "./view.ts";

/** A view of fixed instances, given in any order. Of two with one OID the later wins. */
export function sortedView(varbinds: Iterable<Varbind>): MibView {
  const unique = new Map(Array.from(varbinds, (varbind) => [varbind.oid, varbind]));
  const sorted = [...unique.values()].sort((a, b) => compareOids(a.oid, b.oid));
  const positions = new Map(sorted.map(({ oid }, position) => [oid, position]));

  function positionAfter(oid: string): number {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compareOids(sorted[middle]?.oid ?? "", oid) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  return {
    get: (oid) => unique.get(oid)?.value,
    next(oid) {
      const position = positions.get(oid);
      return sorted[position === undefined ? positionAfter(oid) : position + 1];
    },
  };
}
