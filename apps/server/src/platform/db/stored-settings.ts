import type { Db } from "./schema.ts";

declare module "./schema.ts" {
  interface Tables {
    settings: { name: string; value: string };
  }
}

/** Answers true the first time that it is called with this name for a database, and false ever after. */
export async function markOnce(db: Db, name: string): Promise<boolean> {
  const inserted = await db
    .insertInto("settings")
    .values({ name, value: "installed" })
    .onConflict((conflict) => conflict.column("name").doNothing())
    .returning("name")
    .executeTakeFirst();
  return inserted !== undefined;
}

/** Whether a server has ever started on this database. */
export async function hasBeenUsed(db: Db): Promise<boolean> {
  return (await db.selectFrom("settings").select("name").executeTakeFirst()) !== undefined;
}

export async function loadSetting<Value>(db: Db, name: string): Promise<Value | undefined> {
  const row = await db.selectFrom("settings").select("value").where("name", "=", name).executeTakeFirst();
  return row && JSON.parse(row.value);
}

export async function saveSetting(db: Db, name: string, setting: unknown): Promise<void> {
  const value = JSON.stringify(setting);
  await db
    .insertInto("settings")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
    .execute();
}

export async function deleteSetting(db: Db, name: string): Promise<void> {
  await db.deleteFrom("settings").where("name", "=", name).execute();
}
