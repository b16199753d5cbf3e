export { afterSubtree, compareOids, isOid, isWithin } from "./oid.ts";
export { openReader } from "./reader.ts";
export type * from "./types.ts";
