import type { Webhook } from "../destination.ts";
import type { Message } from "../message.ts";
import { alertmanagerAlerts, needsReceiverClock } from "./alertmanager.ts";
import type { Attempt, Outcome } from "./failure.ts";
import { callReceiver, type HttpResult } from "./http.ts";
import { slackText } from "./text.ts";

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
  const { failure, receiverTime } = await post(alertmanagerAlerts(message, now));
  if (receiverTime === undefined || !needsReceiverClock(message, now, receiverTime)) return failure;
  return (await post(alertmanagerAlerts(message, receiverTime))).failure;
}
