import { MAX_WALLS, type Wall, type WallInput, wallInputSchema } from "@trunkwatch/api/walls";
import { compareNames } from "@trunkwatch/passport/kinds";
import type { Db } from "../../../platform/db/schema.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    walls: { id: string; name_key: string; settings: string; updated_at: number };
  }
}

/** In order of name. */
export async function loadWalls(db: Db): Promise<Wall[]> {
  const rows = await db.selectFrom("walls").selectAll().execute();
  return rows
    .map((row) => ({
      id: row.id,
      ...wallInputSchema.parse(JSON.parse(row.settings)),
      updatedAt: isoTime(row.updated_at),
    }))
    .sort((a, b) => compareNames(a.name, b.name));
}

export async function loadWall(db: Db, id: string): Promise<Wall> {
  const wall = (await loadWalls(db)).find((candidate) => candidate.id === id);
  if (!wall) throw new HttpError(404, "There is no such wall");
  return wall;
}

export async function saveWall(db: Db, id: string, input: WallInput, now: number): Promise<Wall> {
  const row = { name_key: input.name.toLowerCase(), settings: JSON.stringify(input), updated_at: now };
  const others = await db.selectFrom("walls").select("name_key").where("id", "!=", id).execute();
  if (others.some(({ name_key }) => name_key === row.name_key)) {
    const message = "Another wall has this name";
    throw new HttpError(409, message, [{ field: "name", message }]);
  }
  if (others.length >= MAX_WALLS) throw new HttpError(409, `At most ${MAX_WALLS} walls can be saved`);
  await db
    .insertInto("walls")
    .values({ id, ...row })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(row))
    .execute();
  return { id, ...input, updatedAt: isoTime(now) };
}

export async function removeWall(db: Db, id: string): Promise<void> {
  await db.deleteFrom("walls").where("id", "=", id).execute();
}
