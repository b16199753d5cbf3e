import type { DiscoveryInput, DiscoverySummary } from "@trunkwatch/api/discovery";
import type { Identity } from "@trunkwatch/passport";
import type { SnmpVersion } from "@trunkwatch/snmp";
import type { NodeMarks } from "../../network/snapshots/same-node.ts";
import { type Db, inBatches, type Tables } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    discoveries: {
      id: string;
      started_at: number;
      status: DiscoverySummary["status"];
      settings: string;
      /** Sealed. Kept so that what was found can be added without typing them again. */
      communities: string;
      total: number;
      scanned: number;
    };
    discovery_results: { discovery_id: string; position: number; data: string };
  }
}

export type DiscoveryRow = Tables["discoveries"];

export interface Answer extends NodeMarks {
  status: "passport" | "notPassport" | "viewTooNarrow";
  host: string;
  address: string;
  communityIndex: number;
  version: SnmpVersion | null;
  description: string | null;
  identity: Identity | null;
}

export type ScanResult = Answer | { status: "failed"; host: string; reason: string };

const DISCOVERIES_KEPT = 10;

export function settingsOf(row: DiscoveryRow): Omit<DiscoveryInput, "communities"> {
  return JSON.parse(row.settings);
}

/** Newest first. */
export function loadDiscoveries(db: Db): Promise<DiscoveryRow[]> {
  return db.selectFrom("discoveries").selectAll().orderBy("started_at", "desc").orderBy("id").execute();
}

export async function loadDiscovery(db: Db, id: string): Promise<DiscoveryRow> {
  const row = await db.selectFrom("discoveries").selectAll().where("id", "=", id).executeTakeFirst();
  if (!row) throw new HttpError(404, "There is no such discovery. Results are kept for a day");
  return row;
}

export async function insertDiscovery(db: Db, row: DiscoveryRow): Promise<void> {
  for (const { id } of (await loadDiscoveries(db)).slice(DISCOVERIES_KEPT - 1)) {
    await db.deleteFrom("discoveries").where("id", "=", id).execute();
  }
  await db.insertInto("discoveries").values(row).execute();
}

/** Does nothing to a discovery that has ended already. */
export async function endDiscovery(db: Db, id: string, status: DiscoveryRow["status"]): Promise<void> {
  await db.updateTable("discoveries").set({ status }).where("id", "=", id).where("status", "=", "running").execute();
}

/** Answers whether the discovery is still to run. `results` are by the host's position in the scan. */
export function saveProgress(db: Db, id: string, scanned: number, results: [number, ScanResult][]): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    const row = await transaction
      .updateTable("discoveries")
      .set({ scanned })
      .where("id", "=", id)
      .returning("status")
      .executeTakeFirst();
    for (const batch of row ? inBatches(results) : []) {
      const rows = batch.map(([position, result]) => ({ discovery_id: id, position, data: JSON.stringify(result) }));
      await transaction.insertInto("discovery_results").values(rows).execute();
    }
    return row?.status === "running";
  });
}

export async function loadResults(db: Db, id: string): Promise<ScanResult[]> {
  const ofDiscovery = db.selectFrom("discovery_results").where("discovery_id", "=", id);
  return (await ofDiscovery.select("data").orderBy("position").execute()).map(({ data }) => JSON.parse(data));
}

export async function deleteEndedBefore(db: Db, time: number): Promise<void> {
  await db.deleteFrom("discoveries").where("started_at", "<", time).where("status", "!=", "running").execute();
}
