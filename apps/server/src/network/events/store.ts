import type { EventQuery, List, StateEvent } from "@trunkwatch/api";
import type { Health, KindId } from "@trunkwatch/passport/kinds";
import { type Db, inBatches } from "../../platform/db/schema.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import type { Network } from "../snapshots/network.ts";
import type { StateChange } from "./changes.ts";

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
    };
  }
}

export async function insertEvents(
  db: Db,
  switchId: string,
  at: number,
  changes: readonly StateChange[],
): Promise<void> {
  const rows = changes.map(({ from, to, ...change }) => ({
    ...change,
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
  const { switchId, kind, name, from, to } = query;
  let events = db.selectFrom("events");
  if (switchId) events = events.where("switch_id", "=", switchId);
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
  const items = rows.map(({ switch_id, at, from_health, to_health, ...event }) => ({
    ...event,
    at: isoTime(at),
    switchId: switch_id,
    switchName: network.find(switch_id)?.name ?? "",
    from: from_health,
    to: to_health,
  }));
  return { items, total };
}
