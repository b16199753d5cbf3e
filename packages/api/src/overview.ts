import { z } from "zod";
import { idSchema, lineSchema, listOf } from "./common.ts";
import { baseRowSchema, rowSchema } from "./readings.ts";
import { healthCountsSchema, reachabilitySchema } from "./switches.ts";

export const overviewQuerySchema = z.object({
  switchId: idSchema.optional(),
  tag: lineSchema(64).optional(),
  limit: z.coerce.number().int().min(1).max(100).default(8).describe("Of each list"),
});

const troubleSchema = baseRowSchema.extend({
  farEnd: z
    .string()
    .nullable()
    .describe("For a trunk, the node that it leads to. Where both ends have trouble, only the worse is listed"),
  affected: z.number().describe("Troubled or down readings that ride on this one; they are not listed themselves"),
});
export type Trouble = z.infer<typeof troubleSchema>;

export const overviewSchema = z.object({
  switches: z.record(reachabilitySchema, z.number()),
  counts: z.record(z.string(), healthCountsSchema).describe("Readings by kind and health"),
  staleReadings: z.number(),
  trouble: listOf(troubleSchema),
  busiestTrunks: listOf(rowSchema("trunk")),
  fullestPools: listOf(rowSchema("cacPool")),
});
export type Overview = z.infer<typeof overviewSchema>;
