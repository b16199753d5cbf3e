import type { Health, KindId } from "@trunkwatch/passport/kinds";
import type { Db } from "../../platform/db/schema.ts";
import { TimeSlice } from "../../platform/runtime/paced.ts";

const PAGE = 2000;

export interface PastState {
  kind: KindId;
  name: string;
  /** Null where the component did not exist yet. */
  health: Health | null;
}

/** By switch, the health at `at` of each component that has changed since. All others were as they are now. */
export async function statesAt(db: Db, kinds: readonly KindId[], at: number): Promise<Map<string, PastState[]>> {
  const states = new Map<string, PastState[]>();
  const seen = new Set<string>();
  const slice = new TimeSlice();
  const changes = db
    .selectFrom("events")
    .where("kind", "in", kinds)
    .where("type", "in", ["health", "added", "removed"])
    .orderBy("at");
  for (let after: number | undefined = at; after !== undefined; ) {
    const later: typeof changes = changes.where("at", ">", after);
    // A page ends with a whole moment, however many events share it.
    const last: { at: number } | undefined = await later.select("at").offset(PAGE).limit(1).executeTakeFirst();
    const page = last ? later.where("at", "<=", last.at) : later;
    for (const row of await page.select(["switch_id", "kind", "name", "from_health"]).execute()) {
      const { switch_id: switchId, kind, name, from_health: health } = row;
      const key = `${switchId} ${kind} ${name}`;
      if (seen.has(key)) continue;
      seen.add(key);
      if (!states.get(switchId)?.push({ kind, name, health })) states.set(switchId, [{ kind, name, health }]);
    }
    after = last?.at;
    await slice.yieldIfSpent();
  }
  return states;
}
