import { isOid, isWithin } from "../oid.ts";
import type { ProblemList } from "../problems.ts";
import type { ReaderOptions, ReadStatus } from "../types.ts";
import type { Batcher } from "./batcher.ts";

/** What one call to a reader works with. */
export interface ReadContext {
  batcher: Batcher;
  problems: ProblemList;
  forbidden: readonly string[];
  maxRows: number;
  now: ReaderOptions["now"];
}

export function isForbidden({ forbidden }: ReadContext, oid: string): boolean {
  return forbidden.some((subtree) => isWithin(oid, subtree));
}

/** Reports an OID that cannot be sent. */
export function checkOid({ problems }: ReadContext, oid: string): boolean {
  const isValid = isOid(oid);
  if (!isValid) problems.add({ code: "badOid" }, oid);
  return isValid;
}

export function statusOf(isComplete: boolean, hasResults: boolean): ReadStatus {
  return isComplete ? "complete" : hasResults ? "partial" : "failed";
}
