import type { Availability, AvailabilityFigures, Outage } from "@trunkwatch/api/availability";
import type { CsvCell } from "@trunkwatch/api/csv";
import { isoTime, SECOND } from "../../platform/runtime/clock.ts";
import type { Account } from "./survey.ts";
import type { Tally } from "./timeline.ts";

export function figuresOf({ up, down, maintenance, unknown, outages }: Tally): AvailabilityFigures {
  const repairs = outages.filter(({ startKnown, endedAt }) => startKnown && endedAt !== null);
  const repairMs = repairs.reduce((sum, { downMs }) => sum + downMs, 0);
  return {
    availabilityPercent: up + down > 0 ? 100 * (up / (up + down)) : null,
    upSeconds: up / SECOND,
    downSeconds: down / SECOND,
    maintenanceSeconds: maintenance / SECOND,
    unknownSeconds: unknown / SECOND,
    outages: outages.length,
    meanRepairSeconds: repairs.length > 0 ? repairMs / repairs.length / SECOND : null,
  };
}

export const itemOf = ({ subject, tally }: Account): Availability => ({ ...subject, ...figuresOf(tally) });

export function outagesOf({ subject, tally }: Account): Outage[] {
  return tally.outages.map(({ startedAt, startKnown, endedAt, downMs, reason }) => ({
    ...subject,
    startedAt: isoTime(startedAt),
    startKnown,
    endedAt: endedAt === null ? null : isoTime(endedAt),
    downSeconds: downMs / SECOND,
    reason,
  }));
}

export interface CsvLayout<Row> {
  header: string[];
  cells(row: Row): CsvCell[];
}

const SUBJECT_HEADER = ["Kind", "Switch", "Name", "Label", "Ends"];

// biome-ignore format: header and cells line up
export const ITEM_CSV: CsvLayout<Availability> = {
  header: [...SUBJECT_HEADER, "Availability (%)", "Up (s)", "Down (s)", "Maintenance (s)", "Not watched (s)", "Outages", "MTTR (s)"],
  cells: (row) => [row.kind, row.switchName, row.name, row.label, row.ends.join(" to "), row.availabilityPercent, row.upSeconds, row.downSeconds, row.maintenanceSeconds, row.unknownSeconds, row.outages, row.meanRepairSeconds],
};

// biome-ignore format: header and cells line up
export const OUTAGE_CSV: CsvLayout<Outage> = {
  header: [...SUBJECT_HEADER, "Started", "Start known", "Ended", "Down (s)", "Reason"],
  cells: (row) => [row.kind, row.switchName, row.name, row.label, row.ends.join(" to "), row.startedAt, row.startKnown, row.endedAt, row.downSeconds, row.reason],
};
