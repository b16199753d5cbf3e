import { SERVICE_CATEGORIES } from "@trunkwatch/passport/kinds";
import { FIT_LIMITS, RATE_UNITS } from "@trunkwatch/passport/planning";
import { z } from "zod";
import { idSchema, lineSchema } from "./common.ts";
import { basisSchema } from "./planning.ts";

export const fitRequestSchema = z.strictObject({
  switchId: idSchema,
  owner: lineSchema(200).min(1).describe("An ATM interface, a virtual path or a FrAtm port, such as `AtmIf/31 Vpt/7`"),
  serviceCategory: z.enum(SERVICE_CATEGORIES).optional(),
  pool: z.number().int().min(0).max(15).optional().describe("Needed where no category picks one of several"),
  rate: z.number().min(0).max(1e11).describe("The equivalent rate that CAC would book"),
  unit: z.enum(RATE_UNITS).describe("A cell counts 424 bits"),
  connection: z.enum(["vcc", "vpc"]).default("vcc").describe("Which count of an ATM interface it adds to"),
});
export type FitRequest = z.infer<typeof fitRequestSchema>;

const limitSchema = z.object({
  limit: z.enum(FIT_LIMITS),
  owner: z.string(),
  used: z.number().nullable(),
  capacity: z.number().nullable(),
  allows: z.number().nullable().describe("How many such connections it leaves room for"),
});
export type FitLimit = z.infer<typeof limitSchema>;

export const fitReplySchema = z.object({
  fits: z.boolean().nullable().describe("Null where the switch does not give the figures"),
  poolName: z.string().nullable().describe("Null where the category's pool has no share"),
  pool: z.number().int().nullable(),
  required: z.number().describe("What one connection books, in `unit`"),
  unit: z.enum(RATE_UNITS),
  count: z.number().nullable().describe("How many would fit, the one asked about included"),
  limits: z.array(limitSchema).describe("In the order in which they are reached"),
  notes: z.array(z.string()),
  basis: basisSchema,
});
export type FitReply = z.infer<typeof fitReplySchema>;
