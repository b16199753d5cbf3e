import type { EventQuery, List, StateEvent } from "@trunkwatch/api";
import type { Health, KindId } from "@trunkwatch/passport/kinds";
import { sql } from "kysely";
import { type Db, inBatches } from "../../platform/db/schema.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import type { Network } from "../snapshots/network.ts";

/** An event before it is given its id, switch and time. */
export type StateChange = Pick<StateEvent, "type" | "kind" | "name" | "from" | "to" | "message"> &
  Partial<Pick<StateEvent, "field" | "oldValue" | "newValue" | "switched">>;

declare module "../../platform/db/schema.ts" {
  interface Tables {
    events: {
      id: string;
      switch_id: string;
      at: number;
      type: StateEvent["type"];
      kind: KindId;
      name: string;
      from_health: Health | null;
      to_health: Health | null;
      message: string;
      field: string | null;
      old_value: string | null;
      new_value: string | null;
      switched: number;
    };
  }
}

export async function insertEvents(
  db: Db,
  switchId: string,
  at: number,
  changes: readonly StateChange[],
): Promise<void> {
  const rows = changes.map(({ from, to, field, oldValue, newValue, switched, ...change }) => ({
    ...change,
    field: field ?? null,
    old_value: oldValue ?? null,
    new_value: newValue ?? null,
    switched: switched ? 1 : 0,
    id: newId(),
    switch_id: switchId,
    at,
    from_health: from,
    to_health: to,
  }));
  for (const batch of inBatches(rows)) await db.insertInto("events").values(batch).execute();
}

/** Newest first. */
export async function listEvents(db: Db, network: Network, query: EventQuery): Promise<List<StateEvent>> {
  const { switchId, type, kind, name, under, switched, from, to } = query;
  let events = db.selectFrom("events");
  if (switchId) events = events.where("switch_id", "in", switchId);
  if (type) events = events.where("type", "in", type);
  if (switched !== undefined) events = events.where("switched", "=", switched ? 1 : 0);
  if (under) {
    const prefix = `${under.toLowerCase()} `;
    events = events.where(sql<string>`substr(lower(name) || ' ', 1, ${sql.lit(prefix.length)})`, "=", prefix);
  }
  if (kind) events = events.where("kind", "in", kind);
  if (name) events = events.where(({ fn }) => fn("lower", ["name"]), "=", name.toLowerCase());
  if (from) events = events.where("at", ">=", Date.parse(from));
  if (to) events = events.where("at", "<=", Date.parse(to));

  const { total } = await events.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const rows = await events
    .selectAll()
    .orderBy("at", "desc")
    .orderBy("name")
    .orderBy("id")
    .limit(query.limit)
    .offset(query.offset)
    .execute();
  const items = rows.map(({ switch_id, at, from_health, to_health, old_value, new_value, ...event }) => ({
    ...event,
    oldValue: old_value,
    newValue: new_value,
    switched: event.switched === 1,
    at: isoTime(at),
    switchId: switch_id,
    switchName: network.find(switch_id)?.name ?? "",
    from: from_health,
    to: to_health,
  }));
  return { items, total };
}
