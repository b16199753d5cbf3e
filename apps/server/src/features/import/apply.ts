import type { ImportedSwitch, ImportResult } from "@trunkwatch/api/import";
import { fingerprintOf, insertSwitch, type SwitchSettings, storedAddresses } from "../../network/switches/store.ts";
import type { Db } from "../../platform/db/schema.ts";
import { paced } from "../../platform/runtime/paced.ts";
import type { Vault } from "../../platform/runtime/secrets.ts";
import type { SwitchList } from "./list.ts";

interface Stored {
  fingerprint: string;
  settings: string;
}

function addressOf({ host, port }: SwitchSettings): string {
  return `${host} ${port}`;
}

/** What importing the list would do, beside the switches that are stored. */
export async function preview(list: SwitchList, vault: Vault, stored: readonly Stored[]): Promise<ImportResult> {
  const fingerprints = new Set(stored.map(({ fingerprint }) => fingerprint));
  const addresses = new Set(stored.map(({ settings }) => addressOf(JSON.parse(settings))));
  const firstRows = new Map<string, number>();
  const switches: ImportedSwitch[] = [];
  const warnings = [...list.warnings];

  for await (const { row, connection } of paced(list.entries)) {
    const warn = (message: string): number => warnings.push({ row, column: null, message });
    const fingerprint = fingerprintOf(connection, vault);
    const firstRow = firstRows.get(fingerprint);
    if (firstRow) {
      warn(`This is the switch of row ${firstRow} again, and is left out`);
      continue;
    }
    firstRows.set(fingerprint, row);
    const status = fingerprints.has(fingerprint) ? "existing" : "new";
    if (status === "new" && addresses.has(addressOf(connection.settings))) {
      warn("This address is already polled with other credentials, so the row makes a second switch");
    }
    const { name, host, port, version, tags, pollSeconds, paused } = connection.settings;
    switches.push({ row, status, name, host, port, version, tags, pollSeconds, paused });
  }
  warnings.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return { dryRun: true, added: 0, switches, errors: list.errors, warnings };
}

interface Target {
  db: Db;
  vault: Vault;
  now: number;
  dryRun: boolean;
}

/** Adds the list's new switches in one transaction. */
export async function importList(list: SwitchList, { db, vault, now, dryRun }: Target): Promise<ImportResult> {
  const stored = await storedAddresses(db);
  const result = await preview(list, vault, stored);
  if (dryRun) return result;

  const newByRow = new Map(result.switches.filter(({ status }) => status === "new").map((item) => [item.row, item]));
  let added = 0;
  await db.transaction().execute(async (transaction) => {
    for await (const { row, connection } of paced(list.entries)) {
      const item = newByRow.get(row);
      if (!item) continue;
      if (await insertSwitch(transaction, vault, connection, now)) added++;
      // Someone else has added it meanwhile.
      else item.status = "existing";
    }
  });
  return { ...result, dryRun, added };
}
