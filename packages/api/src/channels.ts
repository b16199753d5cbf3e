import { z } from "zod";
import { EVERYTHING, scopeSchema } from "./alert-scope.ts";
import { SEVERITIES, severitySchema } from "./alerts.ts";
import { idSchema, lineSchema, pageQuerySchema, repeatable, timeSchema } from "./common.ts";
import { hostSchema } from "./switches.ts";

const WEBHOOK_FORMATS = ["json", "slack", "alertmanager"] as const;
const SMTP_SECURITIES = ["starttls", "tls", "none"] as const;

const addressSchema = z.email({ pattern: z.regexes.html5Email, error: "Give an e-mail address" }).max(254);
const PORT = "Give a port from 1 to 65535";

const webhookShape = { type: z.literal("webhook"), format: z.enum(WEBHOOK_FORMATS).default("json") };
const emailShape = {
  type: z.literal("email"),
  host: hostSchema,
  port: z.number(PORT).int(PORT).min(1, PORT).max(65_535, PORT),
  security: z.enum(SMTP_SECURITIES).default("starttls"),
  user: lineSchema(254).nullable().default(null),
  from: addressSchema,
  to: z.array(addressSchema).min(1, "Give at least one recipient").max(50),
};

/** `url`, `authorization` and `password` are secrets. Left out of a change they are kept; null removes one. */
export const destinationInputSchema = z.discriminatedUnion("type", [
  z.strictObject({
    ...webhookShape,
    url: z
      .url({ protocol: /^https?$/, error: "Give a URL that starts with http:// or https://" })
      .max(2000)
      .optional(),
    authorization: z
      .string()
      .regex(/^[ -~]{1,4000}$/, "Use only plain ASCII characters")
      .nullish()
      .describe("The value of the Authorization header"),
  }),
  z.strictObject({ ...emailShape, password: z.string().min(1).max(1000).nullish() }),
]);
export type DestinationInput = z.infer<typeof destinationInputSchema>;

const WAIT = "Give 0 to 3600 seconds";
const REMINDER = "Give 1 to 10080 minutes";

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
  reminderMinutes: z.number(REMINDER).int(REMINDER).min(1, REMINDER).max(10_080, REMINDER).nullable().default(null),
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
  ]),
  waiting: z.number().describe("Messages in its outbox"),
  lastError: z.string().nullable().describe("Why the first of them has not gone, or the last message was refused"),
});
export type Channel = z.infer<typeof channelSchema>;

export const channelTestSchema = z.object({ ok: z.boolean(), error: z.string().nullable() });

export const deliverySchema = z.object({
  id: idSchema,
  channelId: idSchema,
  channelName: z.string(),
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
