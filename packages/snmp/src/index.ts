export { afterSubtree, compareOids, isOid, isWithin } from "./oid.ts";
export type * from "./types.ts";
