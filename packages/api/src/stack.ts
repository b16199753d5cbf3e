import { DIRECTION_STATES, LEVELS, PARTIES } from "@trunkwatch/passport/stack";
import { z } from "zod";
import { healthSchema, idSchema, lineSchema } from "./common.ts";
import { kindIdSchema } from "./readings.ts";

export const stackQuerySchema = z.object({
  switchId: idSchema,
  name: lineSchema(200).describe("A trunk, interface, IMA group, APS pair or port, or a part of one, in any case"),
});

const layerSchema = z.object({
  level: z.enum(LEVELS),
  kind: kindIdSchema,
  name: z.string(),
  health: healthSchema,
  stale: z.boolean(),
  reasons: z.array(z.string()),
  broken: z.boolean().describe("It is the lowest layer that explains the fault"),
});

const endSchema = z.object({
  switchId: idSchema,
  switchName: z.string(),
  layers: z.array(layerSchema).describe("Highest first"),
});

const lineReportSchema = z.object({
  ports: z.array(z.string()).describe("Its known ends, such as `OTTAWA Lp/3 DS3/0`"),
  verdict: z.string(),
  explanation: z.string(),
  party: z.enum(PARTIES).nullable().describe("Whose fault it probably is. Null for a sound line"),
  directions: z.array(
    z.object({ from: z.string(), to: z.string(), state: z.enum(DIRECTION_STATES), evidence: z.array(z.string()) }),
  ),
  stale: z.boolean().describe("Neither end has been read lately"),
  ticket: z.string().describe("Plain text for a carrier's trouble ticket"),
});
export type LineReport = z.infer<typeof lineReportSchema>;

export const stackSchema = z.object({
  ends: z
    .array(endSchema)
    .describe("This end, then the far end where it is polled. Empty for a component that has no stack"),
  lines: z.array(lineReportSchema).describe("The physical lines beneath, worst first"),
});
export type LayerStack = z.infer<typeof stackSchema>;
