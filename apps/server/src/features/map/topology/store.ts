import type { Position } from "@trunkwatch/api/topology";
import { type Db, inBatches } from "../../../platform/db/schema.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    map_positions: { node_id: string; x: number; y: number; pinned: number };
  }
}

export interface Place {
  x: number;
  y: number;
  pinned: boolean;
}

export type Places = Map<string, Place>;

export async function loadPlaces(db: Db): Promise<Places> {
  const rows = await db.selectFrom("map_positions").selectAll().orderBy("node_id").execute();
  return new Map(rows.map(({ node_id, x, y, pinned }) => [node_id, { x, y, pinned: pinned === 1 }]));
}

export async function savePlaces(db: Db, positions: readonly Position[], pinned: boolean): Promise<void> {
  for (const batch of inBatches(positions)) {
    await db
      .insertInto("map_positions")
      .values(batch.map(({ nodeId, x, y }) => ({ node_id: nodeId, x, y, pinned: Number(pinned) })))
      .onConflict((conflict) =>
        conflict
          .column("node_id")
          .doUpdateSet(({ ref }) => ({ x: ref("excluded.x"), y: ref("excluded.y"), pinned: ref("excluded.pinned") })),
      )
      .execute();
  }
}

export async function forgetPlaces(db: Db, { pinned }: { pinned: boolean }): Promise<void> {
  await db.deleteFrom("map_positions").where("pinned", "<=", Number(pinned)).execute();
}

/** A place that was made for the new name in the meantime gives way. */
export async function movePlace(db: Db, fromId: string, toId: string): Promise<void> {
  const old = await db.selectFrom("map_positions").selectAll().where("node_id", "=", fromId).executeTakeFirst();
  if (!old || fromId === toId) return;
  await db.deleteFrom("map_positions").where("node_id", "=", fromId).execute();
  await savePlaces(db, [{ nodeId: toId, x: old.x, y: old.y }], old.pinned === 1);
}
