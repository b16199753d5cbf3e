import { OUTCOMES } from "@trunkwatch/passport/impact";
import { z } from "zod";
import {
  healthSchema,
  idSchema,
  lineSchema,
  listQuerySchema,
  MAX_PAGE_SIZE,
  pageQuerySchema,
  repeatable,
  timeSchema,
} from "./common.ts";
import { baseRowSchema, kindIdSchema } from "./readings.ts";

export const SERVICE_KINDS = ["circuit", "porsConnection"] as const;

const placeSchema = z.object({ switchId: idSchema, switchName: z.string(), kind: kindIdSchema, name: z.string() });

export const serviceSchema = placeSchema.extend({
  id: z.string().describe("Stays the same when it is renamed, is rerouted or fails"),
  kind: z.enum(SERVICE_KINDS),
  name: z.string().describe("Its home: the hop that its id comes from and that its alert is raised on"),
  label: z.string().nullable(),
  health: healthSchema,
  reasons: z.array(z.string()),
  since: timeSchema,
  sinceKnown: z.boolean(),
  stale: z.boolean(),
  ends: z.array(z.string()).describe("Its first and last known hop, such as `OTTAWA Vs/85`"),
  complete: z.boolean().describe("Whether both ends were found"),
  cause: placeSchema.nullable().describe("The hop, or the card, port or interface under one, that explains its health"),
});
export type Service = z.infer<typeof serviceSchema>;

const routeSchema = z.array(z.object({ node: z.string(), component: z.string() }));

export const serviceDetailSchema = serviceSchema.extend({
  hops: z.array(baseRowSchema),
  trunks: routeSchema.describe("The path of a PORS connection that is up"),
  formerRoutes: z.array(z.object({ leftAt: timeSchema, route: routeSchema })).describe("Newest first"),
});
export type ServiceDetail = z.infer<typeof serviceDetailSchema>;

export const serviceQuerySchema = listQuerySchema.extend({
  sort: z
    .enum(["health", "label", "kind"])
    .optional()
    .describe("By default the worst come first, and named before unnamed"),
  name: lineSchema(200).optional().describe("With `switchId`: the service that this hop belongs to"),
  kind: z.enum(SERVICE_KINDS).optional(),
  health: repeatable(healthSchema).optional(),
  named: z.stringbool().optional(),
});
export type ServiceQuery = z.infer<typeof serviceQuerySchema>;

export const impactQuerySchema = pageQuerySchema.extend({
  switchId: idSchema,
  name: lineSchema(200).optional().describe("A component, in any case. Left out, the whole switch"),
  since: timeSchema.optional().describe("Also lists what has left it since then. By default, since it failed"),
  limit: z.coerce.number().int().min(0).max(MAX_PAGE_SIZE).default(MAX_PAGE_SIZE),
});

const impactItemSchema = placeSchema.extend({
  label: z.string().nullable(),
  health: healthSchema,
  stale: z.boolean(),
  serviceId: z.string().nullable().describe("Null for a port, group, interface or trunk"),
  ends: z.array(z.string()),
  outcome: z.enum(OUTCOMES).describe("`unconfirmed` has not been read since its route failed"),
});
export type ImpactItem = z.infer<typeof impactItemSchema>;

const count = z.number().int();

export const impactSchema = z.object({
  items: z.array(impactItemSchema).describe("Named services, then other services, then components; each worst first"),
  total: count,
  counts: z
    .object({ services: count, named: count, down: count, unconfirmed: count, rerouted: count })
    .describe("Of services"),
  failedAt: timeSchema.nullable().describe("When it failed, or `since`. What has left it since then is listed too"),
  summary: z.string().nullable().describe("One line. Null if nothing rides on it"),
  unknowns: z.array(z.string()).describe("What the list cannot show"),
});
export type Impact = z.infer<typeof impactSchema>;

/** What several switches and components carry together, each service once. */
export const scopeImpactQuerySchema = pageQuerySchema.extend({
  switchId: repeatable(idSchema).default([]),
  tag: repeatable(lineSchema(64)).default([]),
  component: repeatable(lineSchema(265)).default([]).describe("A switch's id, a space and a component's name"),
});
