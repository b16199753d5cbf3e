import { z } from "zod";
import { healthSchema, idSchema, lineSchema, pageQuerySchema, repeatable, timeSchema } from "./common.ts";
import { kindIdSchema } from "./readings.ts";

export const historyQuerySchema = z.object({
  switchId: idSchema,
  name: lineSchema(200).describe("The reading's name"),
  metric: repeatable(z.string().max(100)).describe("Ids of numeric metrics, all of one kind"),
  from: timeSchema,
  to: timeSchema.optional().describe("Now, if left out"),
  points: z.coerce.number().int().min(10).max(5000).default(400).describe("About how many points to give at most"),
});
export type HistoryQuery = z.infer<typeof historyQuerySchema>;

const valuesSchema = z.array(z.number().nullable());

/** Each series has one value for each of `times`. Null marks a gap. */
export const historySchema = z.object({
  from: timeSchema,
  to: timeSchema,
  resolution: z.enum(["poll", "hour"]).describe("The coarsest data that the points were made from"),
  times: z.array(timeSchema),
  series: z.array(
    z.object({
      metric: z.string(),
      avg: valuesSchema,
      min: valuesSchema,
      max: valuesSchema,
      mean: z.number().nullable().describe("Over the whole range, weighted by time. Gaps count for nothing"),
    }),
  ),
});
export type History = z.infer<typeof historySchema>;

export const EVENT_TYPES = [
  "health",
  "added",
  "removed",
  "reboot",
  "provisioning",
  "value",
  "reroute",
  "route",
] as const;

export const eventSchema = z.object({
  id: idSchema,
  at: timeSchema,
  type: z
    .enum(EVENT_TYPES)
    .describe(
      "`provisioning`: a provisioned value changed. `value`: another one did, such as an APS pair's active line. " +
        "`reroute`: a PORS connection took another path. `route`: the best route between nodes changed",
    ),
  switchId: idSchema,
  switchName: z.string(),
  kind: kindIdSchema,
  name: z.string(),
  from: healthSchema.nullable(),
  to: healthSchema.nullable(),
  message: z.string(),
  field: z.string().nullable().describe("The key of the field that changed"),
  oldValue: z.string().nullable().describe("Its value before, or the path before a reroute"),
  newValue: z.string().nullable(),
  switched: z.boolean().describe("About a switched circuit, which comes and goes with its call"),
});
export type StateEvent = z.infer<typeof eventSchema>;

export const eventQuerySchema = pageQuerySchema.extend({
  switchId: repeatable(idSchema).optional(),
  type: repeatable(z.enum(EVENT_TYPES)).optional(),
  kind: repeatable(kindIdSchema).optional(),
  name: lineSchema(200).optional(),
  under: lineSchema(200).optional().describe("A component's name: the events of it and of its subcomponents"),
  switched: z.stringbool().optional().describe("Only, or without, the events of switched circuits"),
  from: timeSchema.optional(),
  to: timeSchema.optional(),
});
export type EventQuery = z.infer<typeof eventQuerySchema>;
