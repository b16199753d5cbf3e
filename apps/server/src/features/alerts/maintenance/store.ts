import type { Maintenance, MaintenanceInput } from "@trunkwatch/api/maintenance";
import type { Db, Tables } from "../../../platform/db/schema.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";
import { periodAt } from "./schedule.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    maintenance_windows: { id: string; definition: string; created_by: string };
  }
}

export function windowOf(row: Tables["maintenance_windows"], now: number): Maintenance {
  const definition: MaintenanceInput = JSON.parse(row.definition);
  const period = periodAt(definition.schedule, now);
  return {
    id: row.id,
    ...definition,
    createdBy: row.created_by,
    active: period !== undefined && period.startsAt <= now,
    period: period ? { startsAt: isoTime(period.startsAt), endsAt: isoTime(period.endsAt) } : null,
  };
}

/** Those in progress first, then by when they next begin; those that are over come last. */
export async function loadWindows(db: Db, now: number): Promise<Maintenance[]> {
  const rows = await db.selectFrom("maintenance_windows").selectAll().orderBy("id").execute();
  const start = ({ period }: Maintenance): number => (period ? Date.parse(period.startsAt) : Number.MAX_SAFE_INTEGER);
  return rows.map((row) => windowOf(row, now)).sort((a, b) => start(a) - start(b));
}
