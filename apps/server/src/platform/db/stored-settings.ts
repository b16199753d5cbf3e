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
