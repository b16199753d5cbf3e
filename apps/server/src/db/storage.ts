import { type Bus, createLocalBus } from "../runtime/bus.ts";
import { createLocalLocks, type Locks } from "../runtime/locks.ts";
import type { Settings } from "../settings.ts";
import { migrate } from "./migrate.ts";
import type { Db, DialectName } from "./schema.ts";
import { claimDataFolder, openSqlite } from "./sqlite.ts";

/** A migrated database, with the means by which the servers that share it keep out of each other's way. */
export interface Storage {
  db: Db;
  dialect: DialectName;
  bus: Bus;
  locks: Locks;
  close(): Promise<void>;
}

export async function openStorage({ dataDir }: Settings): Promise<Storage> {
  const db = openSqlite(dataDir);
  let release = (): void => {};
  async function close(): Promise<void> {
    await db.destroy();
    release();
  }
  try {
    release = claimDataFolder(dataDir);
    await migrate(db, "sqlite");
  } catch (error) {
    await close();
    throw error;
  }
  return { db, dialect: "sqlite", bus: createLocalBus(), locks: createLocalLocks(), close };
}
