import { STATUS_CODES } from "node:http";
import { createTransport } from "nodemailer";
import { SECOND } from "../../../platform/runtime/clock.ts";
import { codeOf, messageOf } from "../../../platform/runtime/errors.ts";
import type { Destination, Mailbox, Webhook } from "./channels.ts";
import { plainText, WEBHOOK_BODIES } from "./formats.ts";
import type { Message } from "./message.ts";

const TIMEOUT_MS = 10 * SECOND;
/** The receiver is there, and objects to this very message. */
const REFUSING_STATUSES = [400, 413, 422];

export interface Failure {
  /** In plain words, and free of secrets. */
  error: string;
  /** A `refusal` is of this very message. After a `partial` delivery, trying again would repeat it for the others. */
  kind: "outage" | "refusal" | "partial";
}

const NETWORK_ERRORS: Partial<Record<string, string>> = {
  ECONNREFUSED: "Nothing listens at that address and port",
  ENOTFOUND: "The host name is not known",
  EAI_AGAIN: "The host name could not be looked up",
  ECONNRESET: "The receiver dropped the connection",
  UND_ERR_SOCKET: "The receiver dropped the connection",
  EHOSTUNREACH: "There is no route to the host",
};

/** Errors of fetch can quote the URL, and replies can echo the request, so only codes and statuses are passed on. */
async function postWebhook(
  webhook: Webhook,
  message: Message,
  now: number,
  stopping: AbortSignal,
): Promise<Failure | undefined> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const url = new URL(webhook.url);
    if (webhook.format === "alertmanager" && url.pathname === "/") url.pathname = "/api/v2/alerts";
    const login = url.username && decodeURIComponent(`${url.username}:${url.password}`);
    const authorization = webhook.authorization ?? (login && `Basic ${Buffer.from(login).toString("base64")}`);
    [url.username, url.password] = ["", ""];
    const response = await fetch(url, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        "user-agent": "Trunkwatch",
        "idempotency-key": message.id,
        ...(authorization && { authorization }),
      },
      body: JSON.stringify(WEBHOOK_BODIES[webhook.format](message, now)),
      redirect: "manual",
      signal: AbortSignal.any([timeout, stopping]),
    });
    await response.body?.cancel();
    if (response.ok) return undefined;
    const { status } = response;
    const hint = status < 400 ? ": redirects are not followed" : "";
    return {
      error: `The receiver answered ${status} ${STATUS_CODES[status] ?? ""}${hint}`,
      kind: REFUSING_STATUSES.includes(status) ? "refusal" : "outage",
    };
  } catch (error) {
    if (timeout.aborted) return { error: `No answer within ${TIMEOUT_MS / SECOND} s`, kind: "outage" };
    const cause = error instanceof Error ? error.cause : undefined;
    const code =
      codeOf(cause) ?? (messageOf(cause) === "bad port" ? "that port is kept for another protocol" : "no code");
    return { error: NETWORK_ERRORS[code] ?? `The request failed (${code})`, kind: "outage" };
  }
}

async function sendMail(mailbox: Mailbox, message: Message): Promise<Failure | undefined> {
  const { host, port, security, user, password, from, to } = mailbox;
  const transport = createTransport({
    host,
    port,
    secure: security === "tls",
    requireTLS: security === "starttls",
    ignoreTLS: security === "none",
    auth: user && password ? { user, pass: password } : undefined,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
    dnsTimeout: TIMEOUT_MS,
  });
  try {
    const { rejected } = await transport.sendMail({
      from: { name: "Trunkwatch", address: from },
      to,
      subject: message.title,
      text: plainText(message),
      messageId: `<${message.id}@trunkwatch>`,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    if (rejected.length > 0) return { error: `Sent, but not to ${rejected.join(", ")}`, kind: "partial" };
    return undefined;
  } catch (error) {
    if (codeOf(error) === "EAUTH") return { error: "The mail server refused the user or password", kind: "outage" };
    const known = Object.keys(NETWORK_ERRORS).find((code) => messageOf(error).includes(code));
    const text = NETWORK_ERRORS[known ?? ""] ?? messageOf(error).replace(/\p{Cc}+/gu, " ");
    const refused = codeOf(error) === "EMESSAGE" && /: 5\d\d/.test(text);
    return {
      error: (password ? text.replaceAll(password, "[secret]") : text).slice(0, 300),
      kind: refused ? "refusal" : "outage",
    };
  } finally {
    transport.close();
  }
}

/** Never rejects. Answers undefined once the receiver has taken the message. */
export function send(
  destination: Destination,
  message: Message,
  now: number,
  stopping: AbortSignal,
): Promise<Failure | undefined> {
  return destination.type === "email"
    ? sendMail(destination, message)
    : postWebhook(destination, message, now, stopping);
}
