import { MAX_IDLE_RATE, USE_VERDICTS } from "@trunkwatch/passport/planning";
import { z } from "zod";
import { healthSchema, idSchema, lineSchema, listQuerySchema, timeSchema } from "./common.ts";
import { basisSchema } from "./planning.ts";

const USAGE_SORTS = [
  "idleSeconds",
  "lastTrafficAt",
  "watchedSeconds",
  "bookedBps",
  "verdict",
  "switchName",
  "name",
] as const;

/** Alarm and continuity cells each come once a second. A DLCI carries no such cells. */
export const DEFAULT_IDLE_RULE = { idleCellsPerSecond: 2, idleDlciBps: 0, idleDays: 7 };

const idleRateSchema = (most: number): z.ZodType<number> =>
  z.coerce
    .number()
    .min(0)
    .max(most)
    .refine((rate) => rate === Number(rate.toPrecision(2)), "Rates are recorded to two significant digits");

export const usageQuerySchema = listQuerySchema.extend({
  sort: z.enum(USAGE_SORTS).optional().describe("By default the longest idle come first"),
  verdict: z.enum(USE_VERDICTS).optional(),
  under: lineSchema(200).optional().describe("This component and those beneath it"),
  idleCellsPerSecond: idleRateSchema(MAX_IDLE_RATE.atm)
    .default(DEFAULT_IDLE_RULE.idleCellsPerSecond)
    .describe("Up to this rate an ATM circuit is idle"),
  idleDlciBps: idleRateSchema(MAX_IDLE_RATE.dlci)
    .default(DEFAULT_IDLE_RULE.idleDlciBps)
    .describe("Likewise for a DLCI"),
  idleDays: z.coerce
    .number()
    .positive()
    .max(3650)
    .default(DEFAULT_IDLE_RULE.idleDays)
    .describe("How long it must be seen so"),
});
export type UsageQuery = z.infer<typeof usageQuerySchema>;

export const circuitUsageSchema = z.object({
  switchId: idSchema,
  switchName: z.string(),
  name: z.string(),
  label: z.string().nullable(),
  type: z.string().nullable(),
  serviceCategory: z.string().nullable(),
  health: healthSchema,
  stale: z.boolean(),
  readAt: timeSchema,
  verdict: z.enum(USE_VERDICTS).describe("`undecided`: no recent traffic, but not watched for long enough"),
  lastTrafficAt: timeSchema.nullable().describe("Null if none was ever seen"),
  idleSeconds: z.number().nullable().describe("Seen idle since then. Gaps in watching do not count"),
  idlePeakBps: z.number().nullable().describe("The highest rate meanwhile"),
  watchedSeconds: z.number(),
  firstSeenAt: timeSchema.nullable(),
  bookedBps: z.number().nullable(),
  cirBps: z.number().nullable(),
});
export type CircuitUsage = z.infer<typeof circuitUsageSchema>;

export const usageSchema = z.object({
  items: z.array(circuitUsageSchema),
  total: z.number().int(),
  summary: z
    .record(z.enum(USE_VERDICTS), z.object({ circuits: z.number().int(), bookedBps: z.number() }))
    .describe("Whatever `verdict` was asked for. A booking is counted at each interface, once within a virtual path"),
  basis: basisSchema,
});
export type Usage = z.infer<typeof usageSchema>;
