import { createLocalBus } from "../runtime/bus.ts";
import { CommandError, messageOf } from "../runtime/errors.ts";
import { createLocalLocks } from "../runtime/locks.ts";
import { ONLY_SERVER } from "../runtime/shares.ts";
import type { Warnings } from "../runtime/warnings.ts";
import type { Settings } from "../settings.ts";
import { migrate } from "./migrate.ts";
import { makeReclaimable } from "./reclaim.ts";
import type { Storage } from "./schema.ts";
import { claimDataFolder, openSqlite } from "./sqlite.ts";

export async function openStorage(settings: Settings, warnings: Warnings): Promise<Storage> {
  if (!settings.databaseUrl) return openSqliteStorage(settings.dataDir, warnings);
  if (!settings.secretKey) {
    throw new CommandError(
      "Servers that share a database must share its key: set TRUNKWATCH_SECRET_KEY to 64 hex digits.",
    );
  }
  const { openPostgresStorage } = await import("./postgres/storage.ts");
  return openPostgresStorage(settings.databaseUrl, warnings);
}

async function openSqliteStorage(dataDir: string, warnings: Warnings): Promise<Storage> {
  const db = openSqlite(dataDir);
  let release = (): void => {};
  async function close(): Promise<void> {
    await db.destroy();
    release();
  }
  try {
    release = claimDataFolder(dataDir);
    await migrate(db, "sqlite");
    await makeReclaimable(db).catch((error: unknown) =>
      warnings.raise(
        "vacuum",
        `The database could not be compacted (${messageOf(error)}), so its file will not shrink. Free as much disk as it takes up, and restart.`,
      ),
    );
  } catch (error) {
    await close();
    throw error;
  }
  return { db, dialect: "sqlite", bus: createLocalBus(), locks: createLocalLocks(), shares: ONLY_SERVER, close };
}
