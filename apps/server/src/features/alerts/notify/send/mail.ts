import { once } from "node:events";
import { connect } from "node:net";
import { createTransport } from "nodemailer";
import { MINUTE } from "../../../../platform/runtime/clock.ts";
import { codeOf, messageOf } from "../../../../platform/runtime/errors.ts";
import type { Mailbox } from "../destination.ts";
import { type Failure, networkErrorText, type Outcome, TIMEOUT_MS, withDeadline } from "./failure.ts";

/** RFC 5321, section 4.5.3.2. A client that gives up sooner sends again what the server has already queued. */
const GREETING_TIMEOUT_MS = 5 * MINUTE;
const REPLY_TIMEOUT_MS = 10 * MINUTE;
const LONGEST_ERROR = 300;

export interface Mail {
  subject: string;
  text: string;
  html?: string;
  attachments?: { filename: string; content: string | Buffer; contentType?: string }[];
  /** The same in every attempt, so that a mailbox can tell a repeat. */
  messageId?: string;
}

interface Rejection {
  recipient?: string;
  responseCode?: number;
}

function partialFailure(rejections: readonly Rejection[]): Failure {
  const named = (some: readonly Rejection[]): string[] => some.flatMap(({ recipient }) => recipient ?? []);
  const deferred = named(rejections.filter(({ responseCode = 0 }) => responseCode < 500));
  const refused = named(rejections).filter((recipient) => !deferred.includes(recipient));
  const parts = [
    refused.length > 0 && `not to ${refused.join(", ")}`,
    deferred.length > 0 && `deferred for ${deferred.join(", ")}`,
  ];
  return { error: `Sent, but ${parts.filter(Boolean).join(", and ")}`, kind: "partial", deferred };
}

function mailFailure(error: unknown, { password }: Mailbox): Failure {
  if (codeOf(error) === "EAUTH") return { error: "The mail server refused the user or password", kind: "outage" };
  const text = networkErrorText(error) ?? messageOf(error).replace(/\p{Cc}+/gu, " ");
  return {
    error: (password ? text.replaceAll(password, "[secret]") : text).slice(0, LONGEST_ERROR),
    kind: codeOf(error) === "EMESSAGE" && /: 5\d\d/.test(text) ? "refusal" : "outage",
  };
}

export async function sendMail(mailbox: Mailbox, mail: Mail, signal: AbortSignal): Promise<Outcome> {
  const { host, port, security, user, password, ehloName, from, to } = mailbox;
  // The socket is ours, since nodemailer cannot abort a wait of minutes.
  const connection = connect({ host, port }).on("error", () => undefined);
  const abort = (): void => void connection.destroy();
  signal.addEventListener("abort", abort);
  try {
    await withDeadline(signal, TIMEOUT_MS, (deadline) => once(connection, "connect", { signal: deadline }));
    const transport = createTransport({
      connection,
      host,
      port,
      name: ehloName ?? undefined,
      secure: security === "tls",
      requireTLS: security === "starttls",
      ignoreTLS: security === "none",
      auth: user && password ? { user, pass: password } : undefined,
      greetingTimeout: GREETING_TIMEOUT_MS,
      socketTimeout: REPLY_TIMEOUT_MS,
    });
    const { rejectedErrors = [] }: { rejectedErrors?: Rejection[] } = await transport.sendMail({
      ...mail,
      from: { name: "Trunkwatch", address: from },
      to,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    return rejectedErrors.length > 0 ? partialFailure(rejectedErrors) : undefined;
  } catch (error) {
    if (signal.aborted) return { error: "The mail server did not answer in time", kind: "outage" };
    return mailFailure(error, mailbox);
  } finally {
    signal.removeEventListener("abort", abort);
    connection.destroy();
  }
}
