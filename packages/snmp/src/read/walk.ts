import { afterSubtree, compareOids, parentOid } from "../oid.ts";
import type { WalkOptions, WalkRead } from "../types.ts";
import { checkOid, type ReadContext, statusOf } from "./context.ts";
import { type Gap, newSubtree, orderedRows, unknownGaps } from "./gaps.ts";
import { sweep } from "./sweep.ts";

const MOST_VALUES = 2_000_000;

export async function walk(
  context: ReadContext,
  prefix: string,
  { after = prefix, limit = Infinity, onProgress }: WalkOptions,
): Promise<Omit<WalkRead, "problems">> {
  if (!checkOid(context, prefix) || !checkOid(context, after)) return { status: "failed", varbinds: [], more: false };
  const subtree = newSubtree(prefix);
  const start = compareOids(after, prefix) > 0 ? after : prefix;
  const gaps = unknownGaps(subtree, start, context.forbidden);
  const isWhole = limit === Infinity;
  let lastSkip = "";

  /** Where a column ends is not known here, so each failure in a row skips a wider subtree. */
  function resumeAfter({ oid }: Gap): string {
    const triesNextColumn = oid === lastSkip;
    const resumed = afterSubtree(triesNextColumn ? oid : parentOid(oid));
    lastSkip = triesNextColumn ? "" : resumed;
    return resumed;
  }

  // A limited walk must find the first values, so it takes its gaps one by one.
  for (const together of isWhole ? [gaps] : gaps.map((gap) => [gap])) {
    await sweep([together], context.batcher, {
      forbidden: context.forbidden,
      mayScout: isWhole,
      wanted() {
        onProgress?.(subtree.rows.size);
        // One beyond the limit shows whether there is more.
        return limit + 1 - subtree.rows.size;
      },
      maxRows: () => Math.min(MOST_VALUES, context.maxRows * 10),
      ...(isWhole && { resumeAfter }),
    });
  }

  for (const cause of subtree.causes) context.problems.add(cause, prefix);
  const found = Array.from(orderedRows(subtree), ([instance, value]) => ({ oid: `${prefix}.${instance}`, value }));
  const status = statusOf(subtree.causes.length === 0, found.length > 0);
  return { status, varbinds: found.slice(0, limit), more: found.length > limit };
}
