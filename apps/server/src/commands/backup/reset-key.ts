import { removeAllDirectories } from "../../features/access/index.ts";
import { deleteAllChannels } from "../../features/alerts/index.ts";
import { dropAllCredentials } from "../../network/switches/store.ts";
import { openBeside } from "../../platform/db/beside.ts";
import { claimDatabase } from "../../platform/db/postgres/storage.ts";
import { forgetKey, openVault } from "../../platform/db/secret-key.ts";
import { claimDataFolder } from "../../platform/db/sqlite.ts";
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
      await forgetKey(transaction);
      const vault = await openVault(transaction, settings.dataDir, settings.secretKey);
      await removeAllDirectories(transaction);
      return { switches: await dropAllCredentials(transaction, vault), channels: await deleteAllChannels(transaction) };
    });
  } finally {
    await db.destroy();
    await claim?.close();
  }
}
