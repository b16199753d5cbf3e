import { z } from "zod";
import { idSchema, lineSchema, timeSchema } from "./common.ts";
import { between, communitySchema, hostSchema, SWITCH_DEFAULTS, tagsSchema } from "./switches.ts";

export const MAX_DISCOVERY_ADDRESSES = 65_536;
export const MAX_DISCOVERY_COMMUNITIES = 8;
export const DISCOVERY_DEFAULTS = { port: SWITCH_DEFAULTS.port, timeoutMs: 1000, retries: 0, probesPerSecond: 100 };
export const NODE_PLACEHOLDER = "{node}";

const namePatternSchema = lineSchema(200)
  .toLowerCase()
  .refine(
    (pattern) =>
      pattern.includes(NODE_PLACEHOLDER) && hostSchema.safeParse(pattern.replaceAll(NODE_PLACEHOLDER, "node")).success,
    "Give a host name with {node} in it, such as {node}.mgmt.example.net",
  );

export const discoveryInputSchema = z
  .strictObject({
    addresses: z
      .array(lineSchema(253))
      .max(MAX_DISCOVERY_ADDRESSES)
      .default([])
      .describe("Addresses, host names, CIDR subnets, or ranges such as `192.0.2.10-20`"),
    namePattern: namePatternSchema
      .nullable()
      .default(null)
      .describe("Also tries this host name for each neighbour that is not polled, with its name for `{node}`"),
    communities: z
      .array(communitySchema)
      .min(1, "Give at least one read community")
      .max(MAX_DISCOVERY_COMMUNITIES, `Give at most ${MAX_DISCOVERY_COMMUNITIES} communities`)
      .describe("Tried in this order"),
    port: between(1, 65_535).default(DISCOVERY_DEFAULTS.port),
    timeoutMs: between(100, 10_000).default(DISCOVERY_DEFAULTS.timeoutMs),
    retries: between(0, 3).default(DISCOVERY_DEFAULTS.retries),
    probesPerSecond: between(1, 500)
      .default(DISCOVERY_DEFAULTS.probesPerSecond)
      .describe("A probe tries one community at one address"),
  })
  .refine(({ addresses, namePattern }) => addresses.some(Boolean) || namePattern, {
    path: ["addresses"],
    error: "Give addresses to scan, or a name pattern",
  });
export type DiscoveryInput = z.infer<typeof discoveryInputSchema>;

const discoveredDeviceSchema = z.object({
  host: z.string(),
  status: z
    .enum(["new", "known", "duplicate", "viewTooNarrow", "notPassport"])
    .describe("`duplicate` is a further address of a new node. Only `new` can be added"),
  nodeName: z.string().nullable().describe("Null unless it is a Passport that shows its components"),
  model: z.string().nullable(),
  description: z.string().nullable().describe("Its sysDescr"),
  version: z.enum(["1", "2c", "3"]).nullable(),
  communityNumber: z.number().describe("Which of the communities it answered to, counted from 1"),
  switchId: idSchema.nullable().describe("The switch that polls a known node"),
  duplicateOf: z.string().nullable().describe("The host under which a duplicate is listed as new"),
  isNeighbour: z.boolean().describe("A polled switch has a link to this node, which is not polled"),
});
export type DiscoveredDevice = z.infer<typeof discoveredDeviceSchema>;

export const discoverySummarySchema = z.object({
  id: idSchema,
  status: z.enum(["running", "finished", "cancelled", "interrupted"]).describe("`interrupted`: its server stopped"),
  done: z.boolean(),
  startedAt: timeSchema,
  addresses: z.array(z.string()),
  namePattern: z.string().nullable(),
  port: z.number(),
  total: z.number().describe("Addresses and names to scan"),
  scanned: z.number(),
});
export type DiscoverySummary = z.infer<typeof discoverySummarySchema>;

export const discoverySchema = discoverySummarySchema.extend({
  items: z.array(discoveredDeviceSchema).describe("Whatever answered"),
  failures: z
    .array(z.object({ host: z.string(), reason: z.string() }))
    .describe("Names that led to no agent, and addresses that failed other than by silence. The first 1,000"),
});
export type Discovery = z.infer<typeof discoverySchema>;

export const neighbourSchema = z.object({
  nodeName: z.string(),
  seenFrom: z.array(z.string()).describe("The switches that have a link to it"),
});
export type Neighbour = z.infer<typeof neighbourSchema>;

export const addDiscoveredSchema = z.strictObject({
  discoveryId: idSchema,
  hosts: z.array(hostSchema).optional().describe("By default, every new node"),
  tags: tagsSchema.default([]),
});
export type AddDiscovered = z.infer<typeof addDiscoveredSchema>;

export const addedDiscoveredSchema = z.object({
  added: z.number(),
  hosts: z.array(z.string()),
  tags: z.array(z.string()),
});
export type AddedDiscovered = z.infer<typeof addedDiscoveredSchema>;
