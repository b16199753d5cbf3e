import { TRAFFIC_TYPES, TRUNK_TYPES } from "@trunkwatch/passport/kinds";
import { CONSTRAINTS, LOWEST_PRIORITY, PNNI_CATEGORIES } from "@trunkwatch/passport/planning";
import { z } from "zod";
import { idSchema, lineSchema, timeSchema } from "./common.ts";

export const basisSchema = z
  .object({
    estimate: z.literal(true).describe("Computed from polled data. No switch was asked, and it may decide otherwise"),
    computedAt: timeSchema,
    oldestReadAt: timeSchema.nullable(),
    staleReadings: z.number().int().describe("Used as they were last read"),
    unreadSwitches: z.number().int().describe("They have never answered, so the answer knows nothing of them"),
  })
  .describe("What the answer rests on");
export type Basis = z.infer<typeof basisSchema>;

export const nodeNameSchema = lineSchema(300).min(1);
export const minimizeSchema = z.enum(["cost", "delay"]).default("cost");

/** Which routing a question is about. */
export const routingFields = {
  routing: z.enum(["pors", "pnni"]).default("pors").describe("PORS over trunks, or PNNI over links among polled nodes"),
  serviceCategory: z.enum(PNNI_CATEGORIES).default("cbr").describe("For PNNI: picks the admin weight and CAC pool"),
};
export type Routing = z.infer<z.ZodObject<typeof routingFields>>;

export function refusePnniDelay({ routing, minimize }: Routing & { minimize: string }, context: z.RefinementCtx): void {
  if (routing === "pnni" && minimize === "delay")
    context.addIssue({ code: "custom", path: ["minimize"], message: "PNNI routes are found by admin weight only" });
}

export const figuresSchema = z.object({
  cost: z.number().nullable().describe("For PNNI, the sum of admin weights"),
  delayMs: z.number().nullable(),
  hops: z.number().int(),
});

export const trunkEndSchema = z.object({
  nodeId: z.string(),
  switchId: idSchema.nullable(),
  name: z.string().nullable(),
});

export const trunkRefSchema = z.object({
  linkId: z.string().describe("Its id in /topology"),
  from: trunkEndSchema,
  to: trunkEndSchema,
  stale: z.boolean(),
  readAt: timeSchema,
});
export type TrunkRef = z.infer<typeof trunkRefSchema>;

export const routeSchema = figuresSchema.extend({
  trunks: z.array(trunkRefSchema.extend({ cost: z.number().nullable(), delayMs: z.number().nullable() })),
});
export type Route = z.infer<typeof routeSchema>;

const upTo = (most: number): z.ZodNumber => z.number().int().min(0).max(most);
// The ranges are the route selector's own.
export const bandwidthSchema = upTo(2 ** 32 - 1).default(0);

const pathFieldsSchema = z.strictObject({
  from: nodeNameSchema,
  to: nodeNameSchema,
  ...routingFields,
  txBps: bandwidthSchema.describe("Towards the destination"),
  rxBps: bandwidthSchema.describe("Back from it"),
  setupPriority: upTo(LOWEST_PRIORITY).default(LOWEST_PRIORITY).describe("0 is the highest; 4 bumps nothing"),
  minimize: minimizeSchema,
  bumpPreference: z.enum(["bumpWhenNecessary", "bumpToObtainBestRoute"]).optional(),
  maxCost: upTo(65_535).optional(),
  maxDelayMs: upTo(100_000).optional(),
  security: upTo(7).optional().describe("Trunks with a higher number are avoided"),
  customerParameter: upTo(7).optional().describe("Trunks with a higher number are avoided"),
  trafficType: z.enum(TRAFFIC_TYPES).optional(),
  trunkTypes: z.array(z.enum(TRUNK_TYPES)).min(1).max(TRUNK_TYPES.length).optional().describe("Those permitted"),
  trunkMode: z.enum(["any", "mapping"]).optional(),
  mtuBytes: upTo(8192).optional().describe("The largest packet that it must carry"),
});

const PORS_ONLY = [
  "bumpPreference",
  "maxCost",
  "maxDelayMs",
  "security",
  "customerParameter",
  "trafficType",
  "trunkTypes",
  "trunkMode",
  "mtuBytes",
] as const;

export const pathRequestSchema = pathFieldsSchema.superRefine((request, context) => {
  for (const field of request.routing === "pnni" ? PORS_ONLY : []) {
    if (request[field] !== undefined)
      context.addIssue({ code: "custom", path: [field], message: "Applies only to PORS" });
  }
  refusePnniDelay(request, context);
});
export type PathRequest = z.infer<typeof pathRequestSchema>;

const hopSchema = trunkRefSchema.extend({
  cost: z.number().nullable(),
  delayMs: z.number().nullable(),
  txRoomBps: z.number().nullable().describe("Unreserved before the new path"),
  rxRoomBps: z.number().nullable(),
  bumps: z
    .array(z.object({ direction: z.enum(["tx", "rx"]), holdingPriority: z.number().int(), bps: z.number() }))
    .describe("The least that would be bumped"),
});
export type PathHop = z.infer<typeof hopSchema>;

const blockerSchema = z.object({
  constraint: z.enum(CONSTRAINTS),
  alone: z.boolean().describe("Giving up this one would yield a route. Otherwise all that are listed must go"),
  explanation: z.string(),
  trunks: z.array(trunkRefSchema.extend({ reason: z.string() })),
});
export type PathBlocker = z.infer<typeof blockerSchema>;

export const pathReplySchema = z.object({
  found: z.boolean(),
  bumpingPriority: z.number().int().nullable().describe("At 4 nothing is bumped"),
  cost: z.number().nullable(),
  delayMs: z.number().nullable(),
  hops: z.array(hopSchema),
  blockers: z.array(blockerSchema).describe("Empty with a route, and where no trunks join the two nodes at all"),
  notes: z.array(z.string()),
  basis: basisSchema,
});
export type PathReply = z.infer<typeof pathReplySchema>;
