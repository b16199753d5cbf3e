import { existingDatabaseFile } from "../db/beside.ts";
import { openStorage } from "../db/storage.ts";
import { systemClock } from "../runtime/clock.ts";
import { newId } from "../runtime/ids.ts";
import { createLog } from "../runtime/log.ts";
import { openVault } from "../runtime/secret-key.ts";
import type { Settings } from "../settings.ts";
import { Warnings } from "../status/warnings.ts";

export interface KeyReset {
  switches: number;
  channels: number;
}

/** Drops what the lost key encrypted and adopts the key that is now at hand, or a new one. All else stays. */
export async function resetKey(settings: Settings): Promise<KeyReset> {
  if (!settings.databaseUrl) existingDatabaseFile(settings.dataDir);
  const storage = await openStorage(settings, new Warnings(systemClock, createLog("silent")));
  try {
    return await storage.db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom("settings").where("name", "=", "keyCheck").execute();
      const vault = await openVault(transaction, settings.dataDir, settings.secretKey);
      const switches = await transaction.selectFrom("switches").select(["id", "settings", "revision"]).execute();
      for (const row of switches) {
        const paused = JSON.stringify({ ...JSON.parse(row.settings), paused: true });
        await transaction
          .updateTable("switches")
          .set({ settings: paused, credentials: vault.seal({}), fingerprint: newId(), revision: row.revision + 1 })
          .where("id", "=", row.id)
          .execute();
      }
      const { numDeletedRows } = await transaction.deleteFrom("channels").executeTakeFirst();
      return { switches: switches.length, channels: Number(numDeletedRows) };
    });
  } finally {
    await storage.close();
  }
}
