import { afterSubtree, isWithin, type Varbind } from "@trunkwatch/snmp";
import { type FaultName, type Faults, faultScope } from "./faults.ts";
import type { MibView } from "./view.ts";

/** Stable across requests, so that a hole stays where it is. */
export function hashOid(oid: string): number {
  let hash = 0;
  for (let at = 0; at < oid.length; at++) hash = Math.imul(hash ^ oid.charCodeAt(at), 0x01000193);
  return hash >>> 8;
}

function without(view: MibView, isHidden: (oid: string) => boolean): MibView {
  return {
    get: (oid) => (isHidden(oid) ? undefined : view.get(oid)),
    next(oid) {
      let found = view.next(oid);
      while (found && isHidden(found.oid)) found = view.next(found.oid);
      return found;
    },
  };
}

/** Replaces what follows the column's last row. */
function withEnding(view: MibView, column: string, ending: (oid: string, first: Varbind) => Varbind): MibView {
  return {
    get: (oid) => view.get(oid),
    next(oid) {
      const found = view.next(oid);
      if (!isWithin(oid, column) || (found && isWithin(found.oid, column))) return found;
      const first = view.next(column);
      return first && isWithin(first.oid, column) ? ending(oid, first) : found;
    },
  };
}

const TABLE_FAULTS: [FaultName, (view: MibView, scope: string) => MibView][] = [
  ["absent-oid", (view, scope) => without(view, (oid) => isWithin(oid, scope))],
  ["holes", (view, scope) => without(view, (oid) => isWithin(oid, scope) && hashOid(oid) % 5 === 0)],
  ["cycling-oid", (view, column) => withEnding(view, column, (_, first) => first)],
  [
    "endless-table",
    (view, column) => withEnding(view, column, (oid, { value }) => ({ oid: afterSubtree(oid), value })),
  ],
  [
    "repeated-oid",
    (view, column) => ({
      get: (oid) => view.get(oid),
      next: (oid) => view.next(isWithin(oid, column) && view.next(column)?.oid === oid ? column : oid),
    }),
  ],
];

/** Applies the faults that change which instances exist, or their order. */
export function withTableFaults(view: MibView, faults: Faults): MibView {
  return TABLE_FAULTS.reduce((inner, [name, wrap]) => {
    const scope = faultScope(faults, name);
    return scope ? wrap(inner, scope) : inner;
  }, view);
}
