import type { LinkChange, RecordedLink } from "@trunkwatch/passport/planning";
import { type Db, inBatches } from "../../../platform/db/schema.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { TimeSlice } from "../../../platform/runtime/paced.ts";

const PAGE = 500;

type Routing = RecordedLink["routing"];

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    route_links: { key: string; link: string };
    route_link_changes: { id: string; at: number; routing: Routing; change: string };
  }
}

export type Links = Map<string, RecordedLink>;

/** As they were last recorded. */
export async function loadLinks(db: Db): Promise<Links> {
  const links: Links = new Map();
  const slice = new TimeSlice();
  const sorted = db.selectFrom("route_links").selectAll().orderBy("key").limit(PAGE);
  for (let after: string | undefined = ""; after !== undefined; ) {
    const rows: { key: string; link: string }[] = await sorted.where("key", ">", after).execute();
    for (const { key, link } of rows) links.set(key, JSON.parse(link));
    after = rows[PAGE - 1]?.key;
    await slice.yieldIfSpent();
  }
  return links;
}

/** Makes each link what its change left it as. */
export async function saveLinks(db: Db, changes: readonly LinkChange[]): Promise<void> {
  for (const batch of inBatches(changes)) {
    await db
      .deleteFrom("route_links")
      .where(
        "key",
        "in",
        batch.map(({ key }) => key),
      )
      .execute();
    const rows = batch.flatMap(({ key, after }) => (after ? { key, link: JSON.stringify(after) } : []));
    if (rows.length > 0) await db.insertInto("route_links").values(rows).execute();
  }
}

export const routingOf = ({ before, after }: LinkChange): Routing => (after ?? before)?.routing ?? "pors";

export async function logChanges(db: Db, changes: readonly LinkChange[]): Promise<void> {
  const rows = changes.map((change) => ({
    id: newId(),
    at: change.at,
    routing: routingOf(change),
    change: JSON.stringify(change),
  }));
  for (const batch of inBatches(rows)) await db.insertInto("route_link_changes").values(batch).execute();
}

/** Newest first. */
export async function loadChanges(db: Db, routing: Routing, limit: number): Promise<LinkChange[]> {
  const rows = await db
    .selectFrom("route_link_changes")
    .select("change")
    .where("routing", "=", routing)
    .orderBy("at", "desc")
    .limit(limit)
    .execute();
  return rows.map(({ change }) => JSON.parse(change));
}

export async function forgetChanges(db: Db, before: number): Promise<void> {
  await db.deleteFrom("route_link_changes").where("at", "<", before).execute();
}
