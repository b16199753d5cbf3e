import { compareOids, isOid, isWithin } from "../oid.ts";
import { encodeOid } from "../session/wire.ts";
import { leadsUpTo } from "./sweep.ts";

/** A column that is read in its own right. */
export interface OuterColumn {
  oid: string;
  bytes: Uint8Array;
  /** No forbidden subtree lies inside it. */
  isPlain: boolean;
  mayRepeat: boolean;
}

/** The columns that a caller asks for, checked and in order. */
export interface ColumnSet {
  all: string[];
  invalid: string[];
  outer: OuterColumn[];
  /** Each prefix that lies inside another of the columns, with that one. */
  nested: Map<string, string>;
  forbidden: readonly string[];
}

const sets = new WeakMap<readonly string[], ColumnSet>();

function arrange(oids: readonly string[], forbidden: readonly string[]): ColumnSet {
  const all = [...new Set(oids)].sort(compareOids);
  const set: ColumnSet = { all, invalid: [], outer: [], nested: new Map(), forbidden };
  for (const oid of all) {
    const last = set.outer.at(-1)?.oid;
    if (!isOid(oid)) set.invalid.push(oid);
    else if (forbidden.some((subtree) => isWithin(oid, subtree))) continue;
    else if (last && isWithin(oid, last)) set.nested.set(oid, last);
    else {
      const isPlain = !forbidden.some((subtree) => isWithin(subtree, oid));
      const mayRepeat = !forbidden.some((subtree) => leadsUpTo(oid, oid, subtree));
      set.outer.push({ oid, bytes: new Uint8Array(encodeOid(oid)), isPlain, mayRepeat });
    }
  }
  return set;
}

/** Every poll asks for the same list, so it is arranged once. */
export function columnSetOf(oids: readonly string[], forbidden: readonly string[]): ColumnSet {
  const known = sets.get(oids);
  const set = known?.forbidden === forbidden ? known : arrange(oids, forbidden);
  sets.set(oids, set);
  return set;
}
