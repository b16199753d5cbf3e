import { SECOND } from "../../../../platform/runtime/clock.ts";
import { codeOf, messageOf } from "../../../../platform/runtime/errors.ts";

export const TIMEOUT_MS = 10 * SECOND;

export interface Failure {
  /** In plain words, and free of secrets. */
  error: string;
  /**
   * An `outage` may end by itself. A `refusal` is of this very message, and `gone` is a refusal that is final.
   * After a `partial` delivery, trying again would repeat it for the other recipients.
   */
  kind: "outage" | "refusal" | "gone" | "partial";
  /** How long the receiver asks to be left alone. */
  retryAfterMs?: number;
  /** The recipients of a `partial` delivery for whom the mail server says to try later. */
  deferred?: string[];
}

/** Undefined once the receiver has taken the message. */
export type Outcome = Failure | undefined;

export interface Attempt {
  now: number;
  /** Ends the attempt early. */
  signal: AbortSignal;
}

const DROPPED = "The receiver dropped the connection";
const NO_ANSWER = "The receiver did not answer in time";
const NO_ROUTE = "There is no route to the host";
const UNTRUSTED = "The receiver's certificate is not signed by a trusted CA";

const NETWORK_ERRORS: Partial<Record<string, string>> = {
  ECONNREFUSED: "Nothing listens at that address and port",
  ENOTFOUND: "The host name is not known",
  EAI_AGAIN: "The host name could not be looked up",
  ECONNRESET: DROPPED,
  EPIPE: DROPPED,
  UND_ERR_SOCKET: DROPPED,
  ETIMEDOUT: NO_ANSWER,
  ABORT_ERR: NO_ANSWER,
  UND_ERR_CONNECT_TIMEOUT: NO_ANSWER,
  EHOSTUNREACH: NO_ROUTE,
  ENETUNREACH: NO_ROUTE,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNTRUSTED,
  SELF_SIGNED_CERT_IN_CHAIN: UNTRUSTED,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNTRUSTED,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNTRUSTED,
  CERT_HAS_EXPIRED: "The receiver's certificate has expired",
  ERR_TLS_CERT_ALTNAME_INVALID: "The receiver's certificate is for another host name",
  ERR_SSL_WRONG_VERSION_NUMBER: "The receiver does not speak TLS on that port",
  ERR_SSL_TLSV13_ALERT_CERTIFICATE_REQUIRED: "The receiver requires a client certificate",
};

/** A known network error in plain words. Some libraries keep its code only in their message. */
export function networkErrorText(error: unknown): string | undefined {
  const quoted = Object.keys(NETWORK_ERRORS).find((code) => messageOf(error).includes(code));
  return NETWORK_ERRORS[codeOf(error) ?? ""] ?? NETWORK_ERRORS[quoted ?? ""];
}

/** An error's message can quote a URL, so only its code is passed on. */
export function networkFailure(error: unknown): Failure {
  return { error: networkErrorText(error) ?? `The connection failed (${codeOf(error) ?? "no code"})`, kind: "outage" };
}

/** Runs `work` with a signal that aborts with `parent`, or after `ms`. Node 20 leaks what `AbortSignal.any` makes. */
export async function withDeadline<T>(
  parent: AbortSignal,
  ms: number,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, parent.aborted ? 0 : ms);
  parent.addEventListener("abort", abort);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    parent.removeEventListener("abort", abort);
  }
}
