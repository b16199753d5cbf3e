import { z } from "zod";
import { idSchema, lineSchema, pageQuerySchema } from "./common.ts";
import { basisSchema, routeSchema } from "./planning.ts";
import { tagSchema } from "./switches.ts";

/** A PORS connection, by one of its ends. */
export const connectionRefSchema = z.object({
  switchId: idSchema,
  nodeId: z.string(),
  name: z.string(),
  remoteSwitchId: idSchema.nullable().describe("Null where the far node is not polled"),
  remoteNodeId: z.string(),
  remoteName: z.string().nullable(),
  label: z.string().nullable().describe("The name of its service"),
});
export type ConnectionRef = z.infer<typeof connectionRefSchema>;

const comparisonSchema = z.object({
  offBestRoute: z.boolean().nullable().describe("Null while it is down, or a trunk of its path is not known"),
  extraCost: z.number().nullable().describe("Of its path over the best route, at the trunks' present metrics"),
  extraDelayMs: z.number().nullable().describe("Of these two, the one that is not minimized can be negative"),
  best: routeSchema.nullable().describe("Set where it is off its best route"),
});

export const bestRouteQuerySchema = z.object({ switchId: idSchema, name: lineSchema(200).min(1) });
export type BestRouteQuery = z.infer<typeof bestRouteQuerySchema>;

export const bestRouteSchema = comparisonSchema.extend({
  path: routeSchema.nullable().describe("The path really taken, in order from this end. Null while it is down"),
  complete: z.boolean().describe("False where `path` lacks trunks between nodes that are not polled"),
  basis: basisSchema,
});
export type BestRoute = z.infer<typeof bestRouteSchema>;

export const offRouteQuerySchema = pageQuerySchema.extend({
  switchId: idSchema.optional().describe("Of either end"),
  tag: tagSchema.optional().describe("Of either end's switch"),
});
export type OffRouteQuery = z.infer<typeof offRouteQuerySchema>;

const offRouteSchema = connectionRefSchema.extend({
  extraCost: comparisonSchema.shape.extraCost,
  extraDelayMs: comparisonSchema.shape.extraDelayMs,
  manualPath: z.boolean().describe("Its path is provisioned trunk by trunk, so path optimization will not move it"),
  path: z.array(z.string()).describe("The trunk by which it leaves each node, as `OTTAWA Trk/10`"),
  best: z.array(z.string()).describe("Likewise for its best route"),
});
export type OffRoute = z.infer<typeof offRouteSchema>;

export const offRoutesSchema = z.object({
  items: z.array(offRouteSchema).describe("Each connection once, the most extra cost first and manual paths last"),
  total: z.number().int(),
  basis: basisSchema,
});
export type OffRoutes = z.infer<typeof offRoutesSchema>;
