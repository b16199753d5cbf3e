import { z } from "zod";
import { healthSchema, idSchema, lineSchema, listQuerySchema, repeatable, timeSchema } from "./common.ts";

export const SNMP_VERSIONS = ["auto", "1", "2c", "3"] as const;
export const AUTH_PROTOCOLS = ["md5", "sha", "sha224", "sha256", "sha384", "sha512"] as const;
export const PRIV_PROTOCOLS = ["des", "aes", "aes256b", "aes256r"] as const;
export const SWITCH_DEFAULTS = {
  port: 161,
  version: "auto",
  pollSeconds: 60,
  timeoutMs: 2000,
  retries: 2,
  paused: false,
  acceptOtherReplyAddress: false,
} as const;

export function between(min: number, max: number): z.ZodNumber {
  const message = `Give a whole number from ${min} to ${max}`;
  return z.number(message).int(message).min(min, message).max(max, message);
}

const HOST_NAME = /^(?![\d.]+$)\w([\w-]*\w)?(\.\w([\w-]*\w)?)*\.?$/;
const ipAddressSchema = z.union([z.ipv4(), z.ipv6()]);
export const hostSchema = z
  .string("Give an IP address or a host name")
  .trim()
  .toLowerCase()
  .max(253, { abort: true })
  .refine(
    (host) => HOST_NAME.test(host) || ipAddressSchema.safeParse(host).success,
    "Give an IP address or a host name, without a port",
  );

export const communitySchema = z.string().min(1, "Give the read community").max(255);
const usmKeySchema = z.string().min(8, "SNMPv3 keys have at least 8 characters").max(255);

const usmUserSchema = z
  .strictObject({
    name: lineSchema(32).min(1, "Give the user's name"),
    authProtocol: z.enum(AUTH_PROTOCOLS).optional(),
    authKey: usmKeySchema.optional(),
    privProtocol: z.enum(PRIV_PROTOCOLS).optional(),
    privKey: usmKeySchema.optional(),
    context: lineSchema(32).optional(),
  })
  .refine((user) => !user.authProtocol === !user.authKey, {
    path: ["authKey"],
    error: "Give the authentication protocol and its key together",
  })
  .refine((user) => !user.privProtocol === !user.privKey, {
    path: ["privKey"],
    error: "Give the privacy protocol and its key together",
  })
  .refine((user) => !user.privProtocol || user.authProtocol, {
    path: ["authProtocol"],
    error: "Privacy needs authentication too",
  });

export const tagSchema = lineSchema(64).min(1);
const MAX_TAGS = 32;
export const tagsSchema = z.array(tagSchema).max(MAX_TAGS, `A switch has at most ${MAX_TAGS} tags`);

/** In a change, a field that is left out keeps its value. */
export const switchPatchSchema = z
  .strictObject({
    host: hostSchema,
    port: between(1, 65_535),
    version: z.enum(SNMP_VERSIONS),
    community: communitySchema,
    user: usmUserSchema.describe("For version 3"),
    trapCommunity: communitySchema.nullable().describe("Accepted in traps in place of the polling community"),
    trapAddresses: z
      .array(
        z
          .string()
          .trim()
          .toLowerCase()
          .refine((address) => ipAddressSchema.safeParse(address).success, "Give IP addresses, not names"),
      )
      .max(8, "Give at most 8 addresses")
      .describe("Other source addresses of this switch's traps"),
    name: lineSchema(100).nullable().describe("Shown in place of the node's own name"),
    tags: tagsSchema,
    pollSeconds: between(5, 3600),
    timeoutMs: between(100, 60_000),
    retries: between(0, 20),
    paused: z.boolean(),
    acceptOtherReplyAddress: z.boolean(),
  })
  .partial();
export type SwitchPatch = z.infer<typeof switchPatchSchema>;

export const switchInputSchema = switchPatchSchema
  .extend({ host: hostSchema })
  .refine((input) => input.version === "3" || input.community, {
    path: ["community"],
    error: "Give the read community",
  })
  .refine((input) => input.version !== "3" || input.user, { path: ["user"], error: "Version 3 needs a user" });
export type SwitchInput = z.infer<typeof switchInputSchema>;

export const switchIdsSchema = z.strictObject({ ids: z.array(idSchema).min(1).max(10_000) });
export const bulkResultSchema = z.object({ changed: z.number().describe("Without those that were as asked already") });

export const bulkTagsSchema = switchIdsSchema.extend({
  add: tagsSchema.default([]),
  remove: z.array(tagSchema).max(1000).default([]),
});
export const bulkTagsResultSchema = bulkResultSchema.extend({ add: z.array(z.string()), remove: z.array(z.string()) });

const pollProblemSchema = z.object({ code: z.string(), message: z.string() });

export const pollResultSchema = z.object({
  status: z.enum(["ok", "partial", "unreachable"]),
  at: timeSchema,
  tiers: z.array(z.string()),
  requests: z.number(),
  timeouts: z.number(),
  values: z.number(),
  durationMs: z.number(),
  lateMs: z.number().describe("How long after its due time the poll began"),
  version: z.enum(["1", "2c", "3"]).nullable(),
  batchSize: z.number().nullable().describe("The most values that one reply carried"),
  messageBytes: z.number().nullable(),
  problems: z.array(pollProblemSchema),
});
export type PollResult = z.infer<typeof pollResultSchema>;

const familySchema = z.enum(["magellan", "carrier"]);
export const reachabilitySchema = z.enum(["pending", "reachable", "unreachable", "paused"]);
export type Reachability = z.infer<typeof reachabilitySchema>;

export const healthCountsSchema = z.record(healthSchema, z.number());
export type HealthCounts = z.infer<typeof healthCountsSchema>;

const duplicateOfSchema = z
  .object({ id: idSchema, name: z.string() })
  .nullable()
  .describe("The switch, added earlier, that polls the same node");

export const switchSchema = z.object({
  id: idSchema,
  name: z.string().describe("The name given, else the node's own, else the host"),
  givenName: z.string().nullable(),
  host: z.string(),
  port: z.number(),
  version: z.enum(SNMP_VERSIONS),
  userName: z.string().nullable(),
  hasTrapCommunity: z.boolean(),
  trapAddresses: z.array(z.string()),
  tags: z.array(z.string()),
  pollSeconds: z.number(),
  timeoutMs: z.number(),
  retries: z.number(),
  paused: z.boolean(),
  acceptOtherReplyAddress: z.boolean(),
  createdAt: timeSchema,
  nodeName: z.string().nullable(),
  family: familySchema.nullable(),
  model: z.string().nullable(),
  newNodeName: z.string().nullable().describe("The name that it answers under, until `accept-node` takes it"),
  description: z.string().nullable(),
  uptimeSeconds: z.number().nullable(),
  reachability: reachabilitySchema,
  reachabilitySince: timeSchema.nullable(),
  health: healthSchema.describe(
    "Down when unreachable, troubled when its shelf, a card, trunk or interface is down or troubled",
  ),
  stale: z.boolean(),
  lastAnswerAt: timeSchema.nullable(),
  lastPoll: pollResultSchema.nullable(),
  counts: z.record(z.string(), healthCountsSchema).describe("Readings by kind and health"),
});
export type Switch = z.infer<typeof switchSchema>;

export const switchQuerySchema = listQuerySchema.extend({
  health: repeatable(healthSchema).optional(),
  reachability: repeatable(reachabilitySchema).optional(),
});
export type SwitchQuery = z.infer<typeof switchQuerySchema>;

export const probeResultSchema = z.object({
  status: z.enum(["passport", "unreachable", "notPassport", "viewTooNarrow"]),
  summary: z.string(),
  duplicateOf: duplicateOfSchema,
  advice: z.array(z.string()).describe("What to check"),
  version: z.enum(["1", "2c", "3"]).nullable(),
  nodeName: z.string().nullable(),
  family: familySchema.nullable(),
  model: z.string().nullable(),
  counts: z.record(z.string(), z.number()).describe("Components found, by kind"),
  durationMs: z.number(),
  problems: z.array(pollProblemSchema),
});
export type ProbeResult = z.infer<typeof probeResultSchema>;
