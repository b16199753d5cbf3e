import { createLocalBus } from "../runtime/bus.ts";
import { CommandError } from "../runtime/errors.ts";
import { createLocalLocks } from "../runtime/locks.ts";
import type { Warnings } from "../runtime/warnings.ts";
import type { Settings } from "../settings.ts";
import { migrate } from "./migrate.ts";
import type { Storage } from "./schema.ts";
import { claimDataFolder, openSqlite } from "./sqlite.ts";

export async function openStorage(settings: Settings, warnings: Warnings): Promise<Storage> {
  if (!settings.databaseUrl) return openSqliteStorage(settings.dataDir);
  if (!settings.secretKey) {
    throw new CommandError(
      "Servers that share a database must share its key: set TRUNKWATCH_SECRET_KEY to 64 hex digits.",
    );
  }
  const { openPostgresStorage } = await import("./postgres/storage.ts");
  return openPostgresStorage(settings.databaseUrl, warnings);
}

async function openSqliteStorage(dataDir: string): Promise<Storage> {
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
