import type { MaintenanceInput } from "@trunkwatch/api/maintenance";
import type { Services } from "../../../network/services.ts";
import type { Db } from "../../../platform/db/schema.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { closenessOn, covers, type Site, siteOf } from "../scope.ts";
import { type Period, periodAt } from "./schedule.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    /** What a window was until it was edited or deleted. Null for the time before a weekly window was planned. */
    maintenance_versions: { window_id: string; replaced_at: number; definition: string | null };
  }
}

/** Call before a window is changed, so that the change does not rewrite past availability. */
export async function keepVersion(transaction: Db, id: string, now: number): Promise<void> {
  const row = await transaction
    .selectFrom("maintenance_windows")
    .select("definition")
    .where("id", "=", id)
    .executeTakeFirst();
  await transaction
    .insertInto("maintenance_versions")
    .values({ window_id: id, replaced_at: now, definition: row?.definition ?? null })
    .execute();
}

export async function forgetMaintenanceBefore(db: Db, time: number): Promise<void> {
  await db.deleteFrom("maintenance_versions").where("replaced_at", "<", time).execute();
}

function periodsWithin({ schedule }: MaintenanceInput, from: number, to: number): Period[] {
  const periods: Period[] = [];
  for (
    let next = periodAt(schedule, from);
    next && next.startsAt < to && from < to;
    next = periodAt(schedule, next.endsAt)
  )
    periods.push({ startsAt: Math.max(from, next.startsAt), endsAt: Math.min(to, next.endsAt) });
  return periods;
}

export interface MaintenancePast {
  isEmpty: boolean;
  /** The periods of every window whose scope has one of these. They may overlap. */
  covering(places: readonly { switchId: string; name: string }[]): Period[];
}

/** The maintenance between two times, by the windows as they were defined at each moment. */
export async function loadMaintenancePast(
  { db, network }: Pick<Services, "db" | "network">,
  from: number,
  to: number,
): Promise<MaintenancePast> {
  const replaced = await db
    .selectFrom("maintenance_versions")
    .selectAll()
    .where("replaced_at", ">", from)
    .orderBy("replaced_at")
    .execute();
  const current = await db.selectFrom("maintenance_windows").select(["id as window_id", "definition"]).execute();
  const validFrom = new Map<string, number>();
  const windows: { scope: MaintenanceInput["scope"]; periods: Period[] }[] = [];
  for await (const { window_id: id, replaced_at: until, definition } of paced([
    ...replaced,
    ...current.map((row) => ({ ...row, replaced_at: to })),
  ])) {
    const window: MaintenanceInput | null = JSON.parse(definition ?? "null");
    const periods = window ? periodsWithin(window, validFrom.get(id) ?? from, Math.min(until, to)) : [];
    if (window && periods.length > 0) windows.push({ scope: window.scope, periods });
    validFrom.set(id, until);
  }
  const bySwitch = new Map<string, typeof windows>();
  function windowsOn(site: Site): typeof windows {
    const found = bySwitch.get(site.id) ?? windows.filter(({ scope }) => closenessOn(scope, site));
    bySwitch.set(site.id, found);
    return found;
  }
  return {
    isEmpty: windows.length === 0,
    covering(places) {
      const found = new Set<Period[]>();
      for (const { switchId, name } of places) {
        const site = siteOf(network, switchId);
        for (const { scope, periods } of windowsOn(site)) if (covers(scope, site, name)) found.add(periods);
      }
      return [...found].flat();
    },
  };
}
