import { z } from "zod";
import { idSchema, lineSchema, pageQuerySchema, paragraphSchema, repeatable, timeSchema } from "./common.ts";
import { kindIdSchema } from "./readings.ts";

/** Worst first. */
export const SEVERITIES = ["critical", "major", "minor", "warning"] as const;
export const severitySchema = z.enum(SEVERITIES);
export type Severity = z.infer<typeof severitySchema>;

/** In place of a switch's id, on an alert about the Trunkwatch server's own link or resolver. */
export const SERVER_ID = "server";

const alertStateSchema = z.enum(["pending", "firing", "resolved"]);
export type AlertState = z.infer<typeof alertStateSchema>;

export const alertValueSchema = z.union([z.number(), z.boolean(), lineSchema(64)], "Give a number or a state");
export type AlertValue = z.infer<typeof alertValueSchema>;

export const RESOLUTIONS = {
  recovered: "Recovered",
  locked: "Locked by an operator",
  unused: "Nothing runs on it any more",
  serviceChanged: "The service lost its name, or is now alerted on at another hop",
  componentRemoved: "No longer on the switch",
  ruleChanged: "Its rule was changed, disabled or overridden",
  ruleDeleted: "Its rule was deleted",
  switchRemoved: "The switch was removed",
  clearedBySwitch: "Cleared by the switch",
  clearedByPoll: "A poll found it working; no clear had arrived",
  clearedByRestart: "The switch restarted",
  clearedByHand: "Cleared by hand",
  message: "A message from the switch, which has no clear",
} as const;
export type Resolution = keyof typeof RESOLUTIONS;

/** What an alarm trap said. */
const alarmSchema = z.object({
  status: z.enum(["set", "clear", "message"]).describe("Of the latest trap"),
  severity: z.string().describe("The switch's own word; `indeterminate` is shown as a warning"),
  type: z.string().nullable(),
  cause: z.string().nullable(),
  faultCode: z.string().nullable().describe("The NTP index, under which Nortel's alarm manual explains it"),
  comment: z.string().nullable(),
  switchTime: z.string().nullable().describe("On the switch's clock"),
  repeats: z.number(),
});
export type Alarm = z.infer<typeof alarmSchema>;

export const alertSchema = z.object({
  id: idSchema,
  source: z.enum(["rule", "trap"]),
  ruleId: idSchema.nullable(),
  name: z.string().describe("The rule's name, or the alarm's cause"),
  summary: z.string().describe("The value against the threshold, why it is down, or the alarm's comment"),
  switchId: idSchema.describe("`server` on an alert about this server's own link or resolver"),
  switchName: z.string(),
  kind: kindIdSchema.nullable().describe("Null for an alarm on a component that is not polled"),
  component: z.string(),
  farEnd: z.string().nullable().describe("For a trunk, the node that it leads to"),
  label: z.string().nullable().describe("The operator's label on the component"),
  labelNote: z.string().nullable(),
  severity: severitySchema,
  state: alertStateSchema,
  outage: z.boolean().describe("The component carries nothing"),
  acknowledged: z.boolean(),
  muted: z.boolean(),
  stale: z.boolean(),
  flapping: z.boolean(),
  acknowledgement: z.object({ by: z.string(), at: timeSchema, comment: z.string().nullable() }).nullable(),
  mutedBy: z.string().nullable().describe("Why nobody is notified"),
  startedAt: timeSchema.describe("When the condition was first seen; an alert's age counts from here"),
  firedAt: timeSchema.nullable().describe("When it last began to fire"),
  resolvedAt: timeSchema.nullable(),
  resolution: z.enum(Object.keys(RESOLUTIONS) as Resolution[]).nullable(),
  firings: z.number().describe("More than 1 where it came back soon after clearing"),
  metric: z.string().nullable(),
  value: alertValueSchema.nullable(),
  threshold: alertValueSchema.nullable(),
  unit: z.string().nullable(),
  note: z.string().nullable().describe("The rule's"),
  runbookUrl: z.string().nullable(),
  alarm: alarmSchema.nullable(),
  causeId: idSchema.nullable().describe("The alert of which this one is a symptom"),
  symptomCount: z.number().describe("List them with `causeId`. While this alert fires, only firing ones count"),
  incidentSeverity: severitySchema.describe("The worst of this alert and its symptoms"),
  serviceId: z.string().nullable().describe("On an alert about a named service, whose name is then the `label`"),
  affects: z.string().nullable().describe("On a firing incident: the summary of `GET /impact` for its component"),
  assignee: z.string().nullable(),
  ticket: z.string().nullable(),
  silence: z.object({ by: z.string(), until: timeSchema }).nullable(),
  lastComment: z.object({ by: z.string(), at: timeSchema, text: z.string() }).nullable(),
});
export type Alert = z.infer<typeof alertSchema>;

export const alertQuerySchema = pageQuerySchema.extend({
  state: repeatable(alertStateSchema).optional(),
  severity: repeatable(severitySchema).optional(),
  source: alertSchema.shape.source.optional(),
  switchId: idSchema.optional(),
  tag: repeatable(lineSchema(64)).optional().describe("Switches with any of these tags"),
  component: lineSchema(200).optional().describe("This component and those under it, in any case"),
  ruleId: idSchema.optional(),
  causeId: idSchema.optional(),
  acknowledged: z.stringbool().optional(),
  muted: z.stringbool().optional(),
  assignee: lineSchema(100).optional(),
  assigned: z.stringbool().optional(),
  from: timeSchema.optional().describe("Not resolved before this time"),
  to: timeSchema.optional().describe("Started by this time"),
  q: lineSchema(200).optional().describe("Words that must all appear, in any case"),
  grouped: z.stringbool().default(false).describe("One item for each incident: its cause, without the symptoms"),
  sort: z.enum(["worst", "newest"]).default("worst").describe("Worst: firing, by severity, unacknowledged, newest"),
});
export type AlertQuery = z.infer<typeof alertQuerySchema>;

export const alertSummaryQuerySchema = alertQuerySchema.pick({ switchId: true, tag: true });

const countsSchema = z.record(severitySchema, z.number());

/** `GET /alerts/summary`. It counts incidents: a cause with its symptoms is one. */
export const alertSummarySchema = z.object({
  firing: countsSchema,
  unattended: countsSchema.describe("Firing, and neither acknowledged nor muted"),
  muted: z.number(),
  pending: z.number(),
  channels: z.number().describe("Enabled notification channels"),
  failingChannels: z.number().describe("Enabled channels whose last attempt failed"),
});
export type AlertSummary = z.infer<typeof alertSummarySchema>;

/** The body of `POST /alerts/acknowledge`, and the common part of the other actions on alerts. */
export const alertActionSchema = z.strictObject({
  ids: z.array(idSchema).min(1).max(1000),
  comment: paragraphSchema(1000).nullable().default(null),
});
export const changedSchema = z.object({ changed: z.number() });

export const alertEventSchema = z.object({
  id: idSchema,
  alertId: idSchema,
  at: timeSchema,
  type: z.enum([
    "fired",
    "resolved",
    "flapping",
    "escalated",
    "stale",
    "fresh",
    "acknowledged",
    "unacknowledged",
    "muted",
    "unmuted",
    "notified",
    "commented",
    "assigned",
    "ticket",
    "silenced",
    "unsilenced",
  ]),
  actor: z.string().nullable(),
  message: z.string().nullable(),
});
export type AlertEvent = z.infer<typeof alertEventSchema>;
