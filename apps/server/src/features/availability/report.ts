import {
  AVAILABILITY_KINDS,
  type Availability,
  type AvailabilityKind,
  type AvailabilityReport,
  type AvailabilitySelection,
  type Outage,
  type ReportQuery,
  reportScopeText,
} from "@trunkwatch/api/availability";
import { DateTime } from "luxon";
import type { Services } from "../../network/services.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { Ranking } from "../readings/index.ts";
import { figuresOf, itemOf, outagesOf } from "./figures.ts";
import { periodOf, survey } from "./survey.ts";
import type { Tally } from "./timeline.ts";

/** A report is for reading. Its CSV has the rest. */
const LISTED = { network: { items: 20, outages: 50 }, customer: { items: 500, outages: 500 } };

export const monthStart = (month: string, zone: string): DateTime =>
  DateTime.fromISO(`${month}-01`, { zone, locale: "en" });

export function selectionOf({ month, timeZone, tag, customer }: ReportQuery): AvailabilitySelection {
  const start = monthStart(month, timeZone);
  return {
    from: isoTime(start.toMillis()),
    to: isoTime(start.plus({ months: 1 }).startOf("month").toMillis()),
    tag,
    customer,
  };
}

interface Section {
  sum: Tally;
  count: number;
  affected: number;
  worst: Ranking<Availability>;
}

export async function buildReport(services: Services, query: ReportQuery): Promise<AvailabilityReport> {
  const { month, timeZone, customer } = query;
  const start = monthStart(month, timeZone);
  if (start.toMillis() > services.clock.now()) throw invalidField("month", "That month has not begun");
  const selection = selectionOf(query);
  const { from, to } = periodOf(selection, services.clock.now());
  const listed = customer ? LISTED.customer : LISTED.network;
  const sections = new Map<AvailabilityKind, Section>();
  const longest = new Ranking<Outage>(listed.outages, "desc");
  for await (const account of survey(services, selection)) {
    const { subject, tally } = account;
    const section = sections.get(subject.kind) ?? {
      sum: { up: 0, down: 0, maintenance: 0, unknown: 0, outages: [] },
      count: 0,
      affected: 0,
      worst: new Ranking(listed.items),
    };
    sections.set(subject.kind, section);
    for (const heading of ["up", "down", "maintenance", "unknown"] as const) section.sum[heading] += tally[heading];
    for (const outage of tally.outages) section.sum.outages.push(outage);
    for (const outage of outagesOf(account)) longest.offer(outage.downSeconds, outage);
    section.count++;
    if (tally.outages.length > 0) section.affected++;
    if (tally.outages.length === 0 && !customer) continue;
    const item = itemOf(account);
    section.worst.offer(item.availabilityPercent, item);
  }
  return {
    title: `Availability, ${start.toFormat("LLLL yyyy")}: ${reportScopeText(query)}`,
    from: isoTime(from),
    to: isoTime(to),
    sections: AVAILABILITY_KINDS.flatMap((kind) => {
      const section = sections.get(kind);
      return section
        ? {
            kind,
            count: section.count,
            affected: section.affected,
            ...figuresOf(section.sum),
            items: section.worst.items(),
          }
        : [];
    }),
    outages: longest.items().sort((a, b) => a.startedAt.localeCompare(b.startedAt)),
  };
}
