import { DISPLACEMENT_VERDICTS, REROUTE_OUTCOMES } from "@trunkwatch/passport/planning";
import { z } from "zod";
import { idSchema, lineSchema } from "./common.ts";
import {
  bandwidthSchema,
  basisSchema,
  figuresSchema,
  minimizeSchema,
  nodeNameSchema,
  refusePnniDelay,
  routeSchema,
  routingFields,
  trunkRefSchema,
} from "./planning.ts";
import { connectionRefSchema } from "./planning-connections.ts";

export const MAX_FAILED = 20;

export const failureRequestSchema = z
  .strictObject({
    links: z
      .array(lineSchema(400))
      .max(MAX_FAILED)
      .default([])
      .describe("Trunks or PNNI links, by either end: `TORONTO:Trk/10`"),
    nodes: z.array(nodeNameSchema).max(MAX_FAILED).default([]),
    minimize: minimizeSchema,
    ...routingFields,
    rateBps: bandwidthSchema.describe("`longer` takes only routes with this much available in both directions"),
  })
  .superRefine(refusePnniDelay)
  .refine(({ links, nodes }) => links.length + nodes.length > 0, "Name at least one trunk or node to fail");
export type FailureRequest = z.infer<typeof failureRequestSchema>;

const nodeRefSchema = z.object({
  nodeId: z.string(),
  switchId: idSchema.nullable().describe("Null for a neighbour that nobody polls, which may have other trunks"),
});
export type NodeRef = z.infer<typeof nodeRefSchema>;

const longerRouteSchema = z.object({
  from: z.string(),
  to: z.string(),
  before: figuresSchema,
  after: figuresSchema.nullable().describe("Null where the two stay joined, but by no route that a path may take"),
  via: z.array(z.string()),
});
export type LongerRoute = z.infer<typeof longerRouteSchema>;

const displacementSchema = trunkRefSchema.extend({
  verdict: z.enum(DISPLACEMENT_VERDICTS),
  txBps: z.number().nullable().describe("Reserved from `from` to `to`"),
  rxBps: z.number().nullable(),
  otherTxBps: z.number().nullable().describe("The part of `txBps` that no known connection holds"),
  otherRxBps: z.number().nullable(),
  txRoomBps: z.number().nullable().describe("Over all other routes together, once those listed before it have moved"),
  rxRoomBps: z.number().nullable(),
  detour: z.array(trunkRefSchema).describe("With `fits`, the best route that takes what no known connection holds"),
});
export type Displacement = z.infer<typeof displacementSchema>;

const rerouteSchema = connectionRefSchema.extend({
  outcome: z
    .enum(REROUTE_OUTCOMES)
    .describe("`overLimit`: every route exceeds its maximum cost or delay. `mayBeRefused`: only the best one does"),
  after: routeSchema.nullable().describe("The route that it would take"),
  extraCost: z.number().nullable(),
  extraDelayMs: z.number().nullable(),
});
export type Reroute = z.infer<typeof rerouteSchema>;

export const failureReplySchema = z.object({
  connections: z
    .object({
      items: z.array(rerouteSchema).describe("The first 1,000: those that would go down first, then named ones"),
      total: z.number().int(),
      down: z.number().int(),
      rerouted: z.number().int(),
    })
    .describe("The PORS connections whose real paths would be hit"),
  cutOff: z.array(nodeRefSchema).describe("From the largest part of the network that is left"),
  longer: z
    .object({
      items: z.array(longerRouteSchema),
      total: z.number().int(),
      complete: z
        .boolean()
        .describe("False in a very large network, where only the routes from nodes near the failure are compared"),
    })
    .describe("Pairs of nodes, the worst 1,000"),
  displaced: z.array(displacementSchema),
  basis: basisSchema,
});
export type FailureReply = z.infer<typeof failureReplySchema>;

const singlePointSchema = z.object({
  type: z.enum(["trunk", "processor", "node"]),
  node: nodeRefSchema.nullable().describe("Null for a trunk"),
  component: z.string().nullable().describe("A processor's name"),
  trunks: z.array(trunkRefSchema).describe("Those that fail with it"),
  cutOff: z.array(nodeRefSchema),
  circuits: z.number().int().describe("On the nodes that are cut off"),
});
export type SinglePoint = z.infer<typeof singlePointSchema>;

export const singlePointsSchema = z.object({
  items: z.array(singlePointSchema),
  total: z.number().int(),
  basis: basisSchema,
});
export type SinglePoints = z.infer<typeof singlePointsSchema>;
