import { openBeside } from "../../platform/db/beside.ts";
import { claimDatabase } from "../../platform/db/postgres/storage.ts";
import { openVault } from "../../platform/db/secret-key.ts";
import { claimDataFolder } from "../../platform/db/sqlite.ts";
import { newId } from "../../platform/runtime/ids.ts";
import type { Settings } from "../../platform/settings.ts";

export interface KeyReset {
  switches: number;
  channels: number;
}

/** Drops what the lost key encrypted and adopts the key that is now at hand, or a new one. All else stays. */
export async function resetKey(settings: Settings): Promise<KeyReset> {
  const db = await openBeside(settings);
  let claim: { close(): unknown } | undefined;
  try {
    claim = settings.databaseUrl
      ? await claimDatabase(settings.databaseUrl)
      : { close: claimDataFolder(settings.dataDir) };
    return await db.transaction().execute(async (transaction) => {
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
    await db.destroy();
    await claim?.close();
  }
}
