import { MIN_TREND_DAYS, OUTLOOKS } from "@trunkwatch/passport/planning";
import { z } from "zod";
import { idSchema, lineSchema, listQuerySchema, timeSchema } from "./common.ts";
import { basisSchema } from "./planning.ts";

export const MEASURES = ["booked", "reserved", "transmit", "receive"] as const;
export type Measure = (typeof MEASURES)[number];

const FORECAST_SORTS = [
  "outlook",
  "switchName",
  "name",
  "measure",
  "currentPercent",
  "p95Percent",
  "perDay",
  "fullAt",
] as const;

export const forecastQuerySchema = listQuerySchema.extend({
  sort: z.enum(FORECAST_SORTS).default("outlook").describe("By outlook, the soonest full come first"),
  name: lineSchema(200).optional().describe("A trunk's or a pool's"),
  measure: z.enum(MEASURES).optional(),
  outlook: z.enum(OUTLOOKS).optional(),
  trendDays: z.coerce.number().int().min(MIN_TREND_DAYS).max(365).default(30).describe("The history behind a trend"),
  fullPercent: z.coerce.number().min(1).max(200).default(100).describe("What counts as full"),
  periodDays: z.coerce.number().int().min(1).max(366).default(30).describe("The period of the 95th percentile"),
  periodEnd: timeSchema.optional().describe("Now, if left out"),
});
export type ForecastQuery = z.infer<typeof forecastQuerySchema>;

export const forecastSchema = z.object({
  kind: z.enum(["trunk", "cacPool"]),
  switchId: idSchema,
  switchName: z.string(),
  name: z.string(),
  label: z.string().nullable(),
  remoteNode: z.string().nullable(),
  measure: z.enum(MEASURES).describe("A pool's booking, a trunk's reservation, or its traffic one way"),
  stale: z.boolean(),
  readAt: timeSchema,
  currentPercent: z.number().nullable(),
  p95Percent: z.number().nullable(),
  p95Resolution: z.enum(["poll", "hour"]).describe("Hourly averages hide short bursts"),
  p95CoveragePercent: z.number().describe("How much of the period was watched"),
  outlook: z.enum(OUTLOOKS),
  daysWatched: z.number().int().describe("Of `trendDays`"),
  perDay: z.number().nullable().describe("Percentage points a day, where there is a trend"),
  trendPercent: z.number().nullable().describe("Where that trend stands now"),
  fullAt: timeSchema.nullable().describe("Only with the outlook `filling`"),
  fullEarliestAt: timeSchema.nullable(),
  fullLatestAt: timeSchema.nullable(),
  dailyPeaks: z.array(z.number().nullable()).describe("The busiest hour of each 24, oldest first"),
  dailyPeaksEndAt: timeSchema,
});
export type Forecast = z.infer<typeof forecastSchema>;

export const forecastsSchema = z.object({
  items: z.array(forecastSchema),
  total: z.number().int(),
  pendingSwitches: z.number().int().describe("Left out, as their history has yet to be read. Ask again"),
  basis: basisSchema,
});
export type Forecasts = z.infer<typeof forecastsSchema>;
