import { HOUR } from "../../../../platform/runtime/clock.ts";
import type { Webhook } from "../destination.ts";
import type { Message } from "../message.ts";
import { alertmanagerAlerts, needsReceiverClock } from "./alertmanager.ts";
import type { Attempt, Outcome } from "./failure.ts";
import { callReceiver, type HttpResult } from "./http.ts";
import { slackText } from "./text.ts";

/**
 * By how much an Alertmanager's clock is ahead of ours, where that is far. It would take a new alert for expired, and
 * then hold back the corrected one for its `group_interval`.
 */
const clocksAhead = new Map<string, number>();

export async function sendWebhook(webhook: Webhook, message: Message, { now, signal }: Attempt): Promise<Outcome> {
  const { format, authorization } = webhook;
  const url = new URL(webhook.url);
  const headers = {
    "content-type": "application/json",
    "idempotency-key": message.id,
    ...(authorization && { authorization }),
  };
  const post = (body: unknown): Promise<HttpResult> =>
    callReceiver(url, { method: "POST", headers, body: JSON.stringify(body), signal }, now);
  if (format !== "alertmanager")
    return (await post(format === "json" ? message : { text: slackText(message) })).failure;

  if (url.pathname === "/") url.pathname = "/api/v2/alerts";
  const sentAt = now + (clocksAhead.get(url.origin) ?? 0);
  const { failure, receiverTime } = await post(alertmanagerAlerts(message, sentAt));
  if (receiverTime === undefined) return failure;
  if (receiverTime - now > HOUR) clocksAhead.set(url.origin, receiverTime - now);
  else clocksAhead.delete(url.origin);
  if (!needsReceiverClock(message, sentAt, receiverTime)) return failure;
  return (await post(alertmanagerAlerts(message, receiverTime))).failure;
}
