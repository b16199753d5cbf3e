import { z } from "zod";
import { idSchema, lineSchema, listQuerySchema, timeSchema } from "./common.ts";
import { timeZoneSchema } from "./maintenance.ts";

export const AVAILABILITY_KINDS = [
  "switch",
  "trunk",
  "atmInterface",
  "frameRelayInterface",
  "port",
  "service",
] as const;
export type AvailabilityKind = (typeof AVAILABILITY_KINDS)[number];

export const AVAILABILITY_TITLES: Record<AvailabilityKind, string> = {
  switch: "Switches",
  trunk: "Trunk ends",
  atmInterface: "ATM interfaces",
  frameRelayInterface: "Frame Relay interfaces",
  port: "Ports",
  service: "Services",
};

export const AVAILABILITY_LABELS: Record<AvailabilityKind, string> = {
  switch: "Switch",
  trunk: "Trunk end",
  atmInterface: "ATM interface",
  frameRelayInterface: "Frame Relay interface",
  port: "Port",
  service: "Service",
};

/** The footnote of a report, on the page and in the mail. */
export const METHOD =
  "Availability is time up over time up plus time down. Maintenance and time not watched count as neither. MTTR is the mean time to repair of outages that began and ended in the month. Times are accurate to one poll.";

export function reportScopeText({ tag, customer }: { tag?: string | null; customer?: string | null }): string {
  return [customer, tag && `tag ${tag}`].filter(Boolean).join(", ") || "whole network";
}

/** Rounded down, so that anything with an outage never reads 100%. */
export function availabilityText(percent: number | null): string {
  if (percent === null) return "–";
  return percent === 100 ? "100%" : `${(Math.floor(percent * 1000 + 1e-7) / 1000).toFixed(3)}%`;
}

const customerSchema = lineSchema(100).describe("Only services that have these whole words in their name");

const selectionSchema = listQuerySchema.extend({
  kind: z.enum(AVAILABILITY_KINDS).optional(),
  from: timeSchema.optional().describe("By default, 30 days before `to`"),
  to: timeSchema.optional().describe("By default, and at the latest, now"),
  name: lineSchema(200).optional().describe("One component, in any case. A service goes by its home hop"),
  customer: customerSchema.optional(),
});
export type AvailabilitySelection = Omit<z.infer<typeof selectionSchema>, "limit" | "offset" | "sort" | "order">;

export const availabilityQuerySchema = selectionSchema.extend({
  sort: z
    .enum([
      "name",
      "availabilityPercent",
      "downSeconds",
      "outages",
      "meanRepairSeconds",
      "maintenanceSeconds",
      "unknownSeconds",
    ])
    .default("availabilityPercent"),
});
export const outageQuerySchema = selectionSchema.extend({
  sort: z.enum(["name", "startedAt", "downSeconds"]).optional().describe("By default the newest come first"),
});

const subjectSchema = z.object({
  kind: z.enum(AVAILABILITY_KINDS),
  switchId: idSchema,
  switchName: z.string(),
  name: z.string(),
  label: z.string().nullable(),
  ends: z.array(z.string()).describe("The nodes at the ends of a trunk or a service, as far as they are known"),
  serviceId: z.string().nullable(),
});
export type AvailabilitySubject = z.infer<typeof subjectSchema>;

export const subjectTitle = ({ kind, switchName, name }: AvailabilitySubject): string =>
  kind === "switch" ? switchName : `${switchName} ${name}`;

const figuresSchema = z.object({
  availabilityPercent: z.number().nullable().describe("Up over up plus down. Null where both are 0"),
  upSeconds: z.number(),
  downSeconds: z.number(),
  maintenanceSeconds: z.number().describe("In a maintenance window, or locked"),
  unknownSeconds: z.number().describe("Not watched"),
  outages: z.number().int().describe("How many. `/availability/outages` lists them"),
  meanRepairSeconds: z
    .number()
    .nullable()
    .describe("MTTR: the mean down time of outages that began and ended in the period"),
});
export type AvailabilityFigures = z.infer<typeof figuresSchema>;

export const availabilitySchema = subjectSchema.extend(figuresSchema.shape);
export type Availability = z.infer<typeof availabilitySchema>;

export const outageSchema = subjectSchema.extend({
  startedAt: timeSchema,
  startKnown: z.boolean().describe("False if it was already down when the period, or watching, began"),
  endedAt: timeSchema.nullable().describe("Null if it was not seen to end within the period"),
  downSeconds: z.number().describe("Without maintenance and unwatched time"),
  reason: z.string().nullable(),
});
export type Outage = z.infer<typeof outageSchema>;

export const reportQuerySchema = z.object({
  month: z.string().regex(/^2\d{3}-(0[1-9]|1[0-2])$/, "Give a month such as 2026-03"),
  timeZone: timeZoneSchema.default("UTC"),
  tag: lineSchema(64).optional(),
  customer: customerSchema.optional(),
});
export type ReportQuery = z.infer<typeof reportQuerySchema>;

export const reportSchema = z.object({
  title: z.string(),
  from: timeSchema,
  to: timeSchema.describe("The end of the month, or now"),
  sections: z.array(
    figuresSchema.extend({
      kind: z.enum(AVAILABILITY_KINDS),
      count: z.number().int(),
      affected: z.number().int().describe("How many had an outage"),
      items: z.array(availabilitySchema).describe("The worst of those with an outage; for a customer, each service"),
    }),
  ),
  outages: z.array(outageSchema).describe("The longest, in order of time"),
});
export type AvailabilityReport = z.infer<typeof reportSchema>;

export const reportScheduleInputSchema = z.strictObject({
  channelId: z.string().min(1, "Choose an e-mail channel").max(64),
  to: z
    .array(z.email("Give e-mail addresses"))
    .max(20)
    .default([])
    .describe("In place of the channel's own recipients"),
  timeZone: timeZoneSchema.default("UTC"),
  tag: lineSchema(64).min(1).nullable().default(null),
  customer: customerSchema.min(1).nullable().default(null),
});
export type ReportScheduleInput = z.infer<typeof reportScheduleInputSchema>;

export const reportScheduleSchema = z.object({
  id: idSchema,
  ...reportScheduleInputSchema.shape,
  nextMonth: z.string().describe("The month whose report is mailed next, once it is over"),
  sentAt: timeSchema.nullable(),
  error: z.string().nullable().describe("Why the last attempt failed"),
});
export type ReportSchedule = z.infer<typeof reportScheduleSchema>;
