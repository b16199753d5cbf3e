import { z } from "zod";
import { healthSchema, idSchema, repeatable, timeSchema } from "./common.ts";
import { reachabilitySchema, tagSchema } from "./switches.ts";

export const MAX_COORDINATE = 1_000_000;

const coordinateSchema = z.number().int().min(-MAX_COORDINATE).max(MAX_COORDINATE);

export const topologyQuerySchema = z.object({
  tag: tagSchema.optional().describe("The switches with this tag, their links, and the nodes that those lead to"),
});

const topologyNodeSchema = z.object({
  id: z.string().describe("As a rule the node's own name, in capitals"),
  name: z.string(),
  switchId: idSchema.nullable().describe("Null for a neighbour that nobody polls"),
  health: healthSchema,
  reachability: reachabilitySchema.nullable(),
  reachabilitySince: timeSchema.nullable(),
  stale: z.boolean(),
  model: z.string().nullable(),
  tags: z.array(z.string()),
  faults: z.number().describe("Its components that are down or troubled"),
  duplicateName: z.boolean().describe("Another polled switch has the same node name"),
  inScope: z.boolean().describe("False for a node that lacks the tag asked for"),
  x: z.number(),
  y: z.number(),
  pinned: z.boolean().describe("An operator put it there"),
});
export type TopologyNode = z.infer<typeof topologyNodeSchema>;

const linkEndSchema = z.object({
  nodeId: z.string().nullable().describe("Null where the link has never said where it leads"),
  switchId: idSchema.nullable().describe("Null where this end has no reading"),
  name: z.string().nullable(),
  label: z.string().nullable(),
  health: healthSchema.nullable(),
  reasons: z.array(z.string()),
  stale: z.boolean(),
  readAt: timeSchema.nullable(),
  speedBps: z.number().nullable(),
  utilizationPercent: z.number().nullable().describe("Of the direction that leaves this end; null unless current"),
  reservedPercent: z.number().nullable().describe("Likewise. On a PNNI link, what its interface has booked"),
  cost: z.number().nullable().describe("The PORS cost of a trunk, or the CBR weight of a PNNI link"),
  roundTripDelayMs: z.number().nullable(),
});
export type TopologyEnd = z.infer<typeof linkEndSchema>;

const topologyLinkSchema = z.object({
  id: z.string().describe("The first end's node and component"),
  type: z.enum(["trunk", "pnni"]),
  health: healthSchema.describe("The worse of the two ends'"),
  since: timeSchema,
  sinceKnown: z.boolean(),
  stale: z.boolean().describe("No current reading bears its health out"),
  ends: z.tuple([linkEndSchema, linkEndSchema]),
  disagreements: z.array(z.object({ code: z.enum(["unexpectedNode", "speed", "noFarEnd"]), message: z.string() })),
});
export type TopologyLink = z.infer<typeof topologyLinkSchema>;

export const topologySchema = z.object({
  nodes: z.array(topologyNodeSchema),
  links: z.array(topologyLinkSchema),
  tags: z.array(z.string()).describe("Of all switches, whatever tag was asked for"),
});
export type Topology = z.infer<typeof topologySchema>;

export const positionSchema = z.strictObject({
  nodeId: z.string().min(1).max(300),
  x: coordinateSchema,
  y: coordinateSchema,
});
export type Position = z.infer<typeof positionSchema>;

export const layoutResetSchema = z.object({
  pinned: z.stringbool().default(false).describe("Also forget the positions that operators chose"),
});

/** Up to this many nodes, a view of the map has no clusters. */
export const MOST_NODES_SHOWN = 300;
export const MOST_FINDINGS = 100;

export const nodeHasProblem = (node: TopologyNode): boolean =>
  node.reachability !== "reachable" || node.stale || node.duplicateName;
export const linkHasProblem = (link: TopologyLink): boolean => link.health !== "up" || link.disagreements.length > 0;

const areaSchema = z.object({ left: z.number(), top: z.number(), right: z.number(), bottom: z.number() });
export type Area = z.infer<typeof areaSchema>;

const edgeSchema = z.coerce.number().optional().describe("Of the area in view, in the units of `x` and `y`");

export const mapViewQuerySchema = topologyQuerySchema.extend({
  at: timeSchema.optional().describe("A past time, at which to show today's nodes and links"),
  left: edgeSchema,
  top: edgeSchema,
  right: edgeSchema,
  bottom: edgeSchema,
  show: repeatable(z.string().max(400)).default([]).describe("Nodes, and links whose ends, stay out of clusters"),
});
export type MapViewQuery = z.infer<typeof mapViewQuerySchema>;

const mapNodeSchema = topologyNodeSchema.extend({
  cluster: z
    .object({
      hubId: z.string().describe("Its best connected node, after which it is named"),
      nodes: z.number().int(),
      nodesDown: z.number().int(),
      linksDown: z.number().int().describe("Between its own nodes"),
      area: areaSchema,
    })
    .optional()
    .describe("Set where this stands for several nodes, and has the worst health among them"),
});
export type MapNode = z.infer<typeof mapNodeSchema>;

const mapLinkSchema = topologyLinkSchema.extend({
  bundle: z
    .object({ links: z.number().int(), nodeIds: z.array(z.string().nullable()).describe("Its real ends") })
    .optional()
    .describe("Set where an end is a cluster. This is the worst of the links between the two"),
});
export type MapLink = z.infer<typeof mapLinkSchema>;

const nodeStateSchema = topologyNodeSchema.pick({ reachability: true, stale: true, inScope: true });
const linkStateSchema = topologyLinkSchema.pick({ type: true, health: true, stale: true });

/** All that counting nodes and links by state needs. */
export interface MapStates {
  nodes: z.infer<typeof nodeStateSchema>[];
  links: z.infer<typeof linkStateSchema>[];
}

/** Of the whole network, including what clusters hide. */
export function statesOf({ nodes, links, whole }: MapView): MapStates {
  const each = <State extends { count: number }>(states: State[]): State[] =>
    states.flatMap((state) => Array<State>(state.count).fill(state));
  return whole ? { nodes: each(whole.nodeStates), links: each(whole.linkStates) } : { nodes, links };
}

export const mapViewSchema = topologySchema.extend({
  nodes: z.array(mapNodeSchema),
  links: z.array(mapLinkSchema),
  past: z
    .object({ at: timeSchema, resolution: z.enum(["poll", "hour"]).describe("At `hour`, figures are hourly averages") })
    .optional()
    .describe("Set where `at` was asked for"),
  whole: z
    .object({
      nodes: z.number().int(),
      trunks: z.number().int(),
      pnniLinks: z.number().int(),
      findings: z.number().int().describe("Nodes and links that have a problem"),
      nodeStates: z.array(nodeStateSchema.extend({ count: z.number().int() })),
      linkStates: z.array(linkStateSchema.extend({ count: z.number().int() })),
      busiest: topologySchema.omit({ tags: true }).describe("The busiest trunks, and the nodes at their ends"),
      worst: topologySchema.omit({ tags: true }).describe("The worst findings, and the nodes at the links' ends"),
    })
    .optional()
    .describe("Set where there are clusters"),
});
export type MapView = z.infer<typeof mapViewSchema>;
