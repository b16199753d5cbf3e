import {
  AVAILABILITY_TITLES,
  type AvailabilityFigures,
  type AvailabilityReport,
  availabilityText,
  METHOD,
  type ReportQuery,
  type ReportScheduleInput,
  subjectTitle,
} from "@trunkwatch/api/availability";
import { CSV_OPTIONS } from "@trunkwatch/api/csv";
import { durationText } from "@trunkwatch/api/duration";
import { stringify } from "csv-stringify/sync";
import type { Services } from "../../network/services.ts";
import { mailThrough } from "../alerts/index.ts";
import { type CsvLayout, ITEM_CSV, itemOf, OUTAGE_CSV, outagesOf } from "./figures.ts";
import { buildReport, selectionOf } from "./report.ts";
import { survey } from "./survey.ts";

/** Keeps the two files within what mail servers commonly accept. */
const MAX_ATTACHED_ROWS = 20_000;

const duration = (seconds: number): string => durationText(Math.round(seconds));

function figuresText(figures: AvailabilityFigures): string {
  const { availabilityPercent, outages, downSeconds, meanRepairSeconds, maintenanceSeconds, unknownSeconds } = figures;
  return [
    availabilityPercent === null ? "no figure" : availabilityText(availabilityPercent),
    outages === 1 ? "1 outage" : `${outages} outages`,
    downSeconds > 0 && `down ${duration(downSeconds)}`,
    meanRepairSeconds !== null && `MTTR ${duration(meanRepairSeconds)}`,
    maintenanceSeconds > 0 && `maintenance ${duration(maintenanceSeconds)}`,
    unknownSeconds > 0 && `not watched ${duration(unknownSeconds)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function reportText({ title, sections }: AvailabilityReport, timeZone: string, isCut: boolean): string {
  return [
    `${title} (${timeZone})`,
    ...sections.map((section) =>
      [
        `${AVAILABILITY_TITLES[section.kind]} (${section.count}): ${figuresText(section)}`,
        ...section.items.map(
          (item) => `  ${subjectTitle(item)}${item.label ? ` (${item.label})` : ""}: ${figuresText(item)}`,
        ),
      ].join("\n"),
    ),
    ...(sections.length === 0 ? ["Nothing in this scope was watched in that month."] : []),
    METHOD,
    isCut
      ? `The attached files stop at ${MAX_ATTACHED_ROWS} rows, and list what had an outage first. The report's page exports all rows.`
      : "The attached files list each item and each outage.",
  ].join("\n\n");
}

function csvOf<Row>({ header, cells }: CsvLayout<Row>, rows: readonly Row[]): string {
  return stringify([header, ...rows.slice(0, MAX_ATTACHED_ROWS).map(cells)], CSV_OPTIONS);
}

/** Answers why it could not be sent, or null. */
export async function mailReport(
  services: Services,
  schedule: ReportScheduleInput,
  month: string,
): Promise<string | null> {
  const { channelId, to, timeZone, tag, customer } = schedule;
  const query: ReportQuery = { month, timeZone, tag: tag ?? undefined, customer: customer ?? undefined };
  const report = await buildReport(services, query);
  const [affected, others]: [ReturnType<typeof itemOf>[], ReturnType<typeof itemOf>[]] = [[], []];
  const outages: ReturnType<typeof outagesOf> = [];
  for await (const account of survey(services, selectionOf(query))) {
    const items = account.tally.outages.length > 0 ? affected : others;
    if (items.length <= MAX_ATTACHED_ROWS) items.push(itemOf(account));
    if (outages.length <= MAX_ATTACHED_ROWS) for (const outage of outagesOf(account)) outages.push(outage);
  }
  const items = [...affected, ...others];
  const { sent, error } = await mailThrough(services, channelId, {
    subject: report.title,
    text: reportText(report, timeZone, Math.max(items.length, outages.length) > MAX_ATTACHED_ROWS),
    to: to.length > 0 ? to : undefined,
    attachments: [
      { filename: `availability-${month}.csv`, content: csvOf(ITEM_CSV, items), contentType: "text/csv" },
      { filename: `outages-${month}.csv`, content: csvOf(OUTAGE_CSV, outages), contentType: "text/csv" },
    ],
  });
  return sent ? null : (error ?? "The mail was not sent");
}
