import { z } from "zod";
import { alertActionSchema, alertEventSchema, alertSchema } from "./alerts.ts";
import { idSchema, lineSchema, listOf, paragraphSchema, timeSchema } from "./common.ts";
import { kindIdSchema } from "./readings.ts";

export const SILENCE_MINUTES = 120;
const MAX_SILENCE_MINUTES = 7 * 24 * 60;
const SILENCE_LIMITS = "Give 1 minute to 7 days. For longer, plan maintenance or change the rule";

export const commentInputSchema = alertActionSchema.extend({
  comment: paragraphSchema(1000).min(1, "Write a comment"),
});

export const assignInputSchema = alertActionSchema.extend({
  assignee: lineSchema(100).nullable().describe("A person or a team. Null or empty for nobody"),
});

export const ticketInputSchema = alertActionSchema.extend({
  ticket: lineSchema(300).nullable().describe("A ticket's number or link. Null or empty for none"),
});

export const silenceInputSchema = alertActionSchema.extend({
  minutes: z
    .int(SILENCE_LIMITS)
    .min(1, SILENCE_LIMITS)
    .max(MAX_SILENCE_MINUTES, SILENCE_LIMITS)
    .default(SILENCE_MINUTES),
});

export const assigneesSchema = listOf(z.string());

export const shiftQuerySchema = z.object({
  from: timeSchema.optional().describe("By default 12 hours before `to`"),
  to: timeSchema.optional().describe("By default now"),
});

/** `GET /alerts/shift`. It counts incidents. Each list has at most 200 items, and its `total` counts them all. */
export const shiftSchema = z.object({
  from: timeSchema,
  to: timeSchema,
  opened: z.number().describe("Incidents that began in the period"),
  resolved: listOf(alertSchema).describe("Those that ended in it, the latest first"),
  open: listOf(alertSchema).describe("Those still open at its end, worst first"),
  inherited: z.number().describe("How many of the open ones began before the period"),
  assignees: z.array(z.object({ assignee: z.string().nullable(), open: z.number() })),
  log: listOf(
    alertEventSchema.extend({ subject: z.string().describe("The alert's name, switch and component") }),
  ).describe("What people did, the latest first"),
});
export type Shift = z.infer<typeof shiftSchema>;

export const contextQuerySchema = z.object({
  minutes: z.coerce.number().int().min(1).max(1440).default(15).describe("How far before the alert to begin"),
});

const contextItemSchema = z.object({
  at: timeSchema,
  type: z.enum(["alarm", "lineErrors", "reroute", "provisioning", "state", "restart"]),
  switchId: idSchema,
  switchName: z.string(),
  kind: kindIdSchema.nullable(),
  name: z.string(),
  message: z.string(),
});
export type ContextItem = z.infer<typeof contextItemSchema>;

/** `GET /alerts/{id}/context`: what happened on an incident's switches around its start. */
export const contextSchema = z.object({
  items: z.array(contextItemSchema).describe("In order of time. Of more than 100, those nearest to the start"),
  total: z.number(),
  from: timeSchema,
  to: timeSchema,
  switches: z.array(z.string()).describe("The names of the switches that were looked at"),
  switchedCircuits: z.object({ setUp: z.number(), cleared: z.number() }).describe("Counted, and not among the items"),
});
export type AlertContext = z.infer<typeof contextSchema>;
