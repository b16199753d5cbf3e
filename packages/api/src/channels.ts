import { z } from "zod";
import { EVERYTHING, scopeSchema } from "./alert-scope.ts";
import { SEVERITIES, severitySchema } from "./alerts.ts";
import { idSchema, lineSchema, pageQuerySchema, repeatable, timeSchema } from "./common.ts";
import { hostSchema } from "./switches.ts";

const WEBHOOK_FORMATS = ["json", "slack", "alertmanager"] as const;
const SMTP_SECURITIES = ["starttls", "tls", "none"] as const;
const SYSLOG_PROTOCOLS = ["udp", "tcp", "tls"] as const;
/** With their codes in RFC 5424. */
export const SYSLOG_FACILITIES = {
  user: 1,
  daemon: 3,
  local0: 16,
  local1: 17,
  local2: 18,
  local3: 19,
  local4: 20,
  local5: 21,
  local6: 22,
  local7: 23,
} as const;
type SyslogFacility = keyof typeof SYSLOG_FACILITIES;

const addressSchema = z.email({ pattern: z.regexes.html5Email, error: "Give an e-mail address" }).max(254);
const PORT = "Give a port from 1 to 65535";
const portSchema = z.number(PORT).int(PORT).min(1, PORT).max(65_535, PORT);
const urlSchema = z.url({ protocol: /^https?$/, error: "Give a URL that starts with http:// or https://" }).max(2000);
const pemSchema = z.string().trim().min(1).max(20_000, "Give at most 20,000 characters");

const webhookShape = { type: z.literal("webhook"), format: z.enum(WEBHOOK_FORMATS).default("json") };
const emailShape = {
  type: z.literal("email"),
  host: hostSchema,
  port: portSchema,
  security: z.enum(SMTP_SECURITIES).default("starttls"),
  user: lineSchema(254).nullable().default(null),
  ehloName: z
    .string()
    .trim()
    .max(255)
    .regex(/^([a-z\d]([a-z\d.-]*[a-z\d])?|\[[a-z\d.:]+\])$/i, "Give a host name, or an address in square brackets")
    .nullable()
    .default(null)
    .describe("The name by which Trunkwatch greets the mail server"),
  from: addressSchema,
  to: z.array(addressSchema).min(1, "Give at least one recipient").max(50),
};
const syslogShape = {
  type: z.literal("syslog"),
  host: hostSchema,
  port: portSchema,
  protocol: z.enum(SYSLOG_PROTOCOLS).default("udp"),
  facility: z.enum(Object.keys(SYSLOG_FACILITIES) as SyslogFacility[]).default("local0"),
  caCertificate: pemSchema.nullable().default(null).describe("For TLS: trusted in place of the public CAs"),
  clientCertificate: pemSchema.nullable().default(null),
};
const snmpTrapShape = {
  type: z.literal("snmpTrap"),
  host: hostSchema,
  port: portSchema,
  inform: z.boolean().default(false).describe("Send informs, which are repeated until they are acknowledged"),
};

/**
 * `url`, `authorization`, `password`, `clientKey` and `community` are secrets.
 * Left out of a change they are kept; null removes one.
 */
export const destinationInputSchema = z.discriminatedUnion("type", [
  z.strictObject({
    ...webhookShape,
    url: urlSchema.optional(),
    authorization: z
      .string()
      .regex(/^[ -~]{1,4000}$/, "Use only plain ASCII characters")
      .nullish()
      .describe("The value of the Authorization header"),
  }),
  z.strictObject({ ...emailShape, password: z.string().min(1).max(1000).nullish() }),
  z.strictObject({ ...syslogShape, clientKey: pemSchema.nullish() }),
  z.strictObject({ ...snmpTrapShape, community: lineSchema(64).min(1, "Give the community").optional() }),
]);
export type DestinationInput = z.infer<typeof destinationInputSchema>;

const WAIT = "Give 0 to 3600 seconds";
const MINUTES = "Give 1 to 10080 minutes";
const minutesSchema = z.number(MINUTES).int(MINUTES).min(1, MINUTES).max(10_080, MINUTES).nullable().default(null);

const routingShape = {
  name: lineSchema(100).min(1, "Give the channel a name"),
  enabled: z.boolean().default(true),
  severities: z
    .array(severitySchema)
    .min(1, "Choose at least one severity")
    .max(SEVERITIES.length)
    .default([...SEVERITIES]),
  scope: scopeSchema.default(EVERYTHING),
  groupSeconds: z
    .number(WAIT)
    .int(WAIT)
    .min(0, WAIT)
    .max(3600, WAIT)
    .default(10)
    .describe("How long a change waits for others to share its message"),
  reminderMinutes: minutesSchema,
  escalateAfterMinutes: minutesSchema.describe("Hears of an incident only once it has gone unacknowledged this long"),
};

export const channelInputSchema = z.strictObject({ ...routingShape, destination: destinationInputSchema });
export type ChannelInput = z.infer<typeof channelInputSchema>;
export type Routing = Omit<ChannelInput, "destination">;

export const channelSchema = z.object({
  id: idSchema,
  ...routingShape,
  destination: z.discriminatedUnion("type", [
    z.object({ ...webhookShape, origin: z.string(), hasAuthorization: z.boolean() }),
    z.object({ ...emailShape, hasPassword: z.boolean() }),
    z.object({ ...syslogShape, hasClientKey: z.boolean() }),
    z.object(snmpTrapShape),
  ]),
  waiting: z.number().describe("Messages in its outbox"),
  lastError: z.string().nullable().describe("Why the first of them has not gone, or the last message was refused"),
});
export type Channel = z.infer<typeof channelSchema>;

export const channelTestSchema = z.object({ ok: z.boolean(), error: z.string().nullable() });

const PERIOD = "Give 10 to 86400 seconds";

/** `url` is a secret. Left out of a change it is kept. */
export const heartbeatInputSchema = z.strictObject({
  url: urlSchema.optional(),
  everySeconds: z.number(PERIOD).int(PERIOD).min(10, PERIOD).max(86_400, PERIOD).default(60),
});

export const heartbeatSchema = z.object({
  origin: z.string().nullable().describe("Of its URL. Null where there is no heartbeat"),
  everySeconds: z.number().nullable(),
  lastCalledAt: timeSchema.nullable(),
  problem: z.string().nullable().describe("Why the latest call was withheld, or failed"),
});
export type Heartbeat = z.infer<typeof heartbeatSchema>;

export const deliverySchema = z.object({
  id: idSchema,
  channelId: idSchema,
  channelName: z.string(),
  recipient: z.string().nullable().describe("Set on a copy for one mail recipient whom the server deferred"),
  title: z.string(),
  status: z.enum(["waiting", "sent", "refused"]),
  createdAt: timeSchema,
  attempts: z.number(),
  nextAttemptAt: timeSchema.nullable(),
  sentAt: timeSchema.nullable(),
  error: z.string().nullable().describe("Of the last attempt that failed"),
});
export type Delivery = z.infer<typeof deliverySchema>;

export const deliveryQuerySchema = pageQuerySchema.extend({
  channelId: idSchema.optional(),
  status: repeatable(deliverySchema.shape.status).optional(),
});
