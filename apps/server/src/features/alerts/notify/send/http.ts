import { STATUS_CODES } from "node:http";
import { callUrl, type OutboundReply, type OutboundRequest, proxyFor } from "../../../../platform/http/outbound.ts";
import { SECOND } from "../../../../platform/runtime/clock.ts";
import { codeOf, messageOf } from "../../../../platform/runtime/errors.ts";
import { type Failure, networkFailure, type Outcome, TIMEOUT_MS, withDeadline } from "./failure.ts";

/** The receiver is there, and objects to this very message. */
const REFUSING_STATUSES = [400, 413, 422];
const GONE = 410;

export interface HttpResult {
  failure: Outcome;
  /** The receiver's clock as it answered, rounded down to a second. */
  receiverTime?: number;
}

/** Replies can echo the request, so only an error code such as Slack's `channel_is_archived` is passed on. */
function reasonIn({ text }: OutboundReply, secrets: string): string | undefined {
  const [, bare, inJson] = /^\s*([a-z_]{3,60})\s*$|"error"\s*:\s*"([a-z_]{3,60})"/.exec(text) ?? [];
  const reason = bare ?? inJson;
  return reason && !secrets.includes(reason) ? reason : undefined;
}

/** RFC 9110, section 10.2.3: seconds, or a date on the receiver's clock. */
function retryAfterMsOf({ headers }: OutboundReply, receiverTime: number): number | undefined {
  const text = String(headers["retry-after"]).trim();
  const ms = /^\d+(\.\d+)?$/.test(text) ? Number(text) * SECOND : Date.parse(text) - receiverTime;
  return ms > 0 ? Math.ceil(ms) : undefined;
}

function statusFailure(reply: OutboundReply, secrets: string, receiverTime: number): Failure {
  const { status } = reply;
  const reason = status < 400 ? "redirects are not followed" : reasonIn(reply, secrets);
  return {
    error: `The receiver answered ${status} ${STATUS_CODES[status] ?? ""}`.trim() + (reason ? `: ${reason}` : ""),
    kind: status === GONE ? "gone" : REFUSING_STATUSES.includes(status) ? "refusal" : "outage",
    retryAfterMs: retryAfterMsOf(reply, receiverTime),
  };
}

function proxyFailure(error: unknown): Failure {
  const status = /^Proxy .*\((\d{3})\)/.exec(messageOf(error))?.[1];
  if (status) return { error: `The proxy answered ${status} ${STATUS_CODES[status] ?? ""}`.trim(), kind: "outage" };
  if (codeOf(error) === "ERR_INVALID_URL") return { error: "HTTPS_PROXY or HTTP_PROXY is not a URL", kind: "outage" };
  return { error: `${networkFailure(error).error} (through the proxy)`, kind: "outage" };
}

/** Never rejects. */
export function callReceiver(url: URL, request: OutboundRequest, now: number): Promise<HttpResult> {
  return withDeadline(request.signal, TIMEOUT_MS, async (signal): Promise<HttpResult> => {
    try {
      const reply = await callUrl(url, { ...request, signal });
      const receiverTime = Date.parse(reply.headers.date ?? "") || undefined;
      if (reply.status < 300) return { failure: undefined, receiverTime };
      const secrets = `${url.href} ${request.headers?.authorization}`;
      return { failure: statusFailure(reply, secrets, receiverTime ?? now) };
    } catch (error) {
      if (signal.aborted) return { failure: { error: `No answer within ${TIMEOUT_MS / SECOND} s`, kind: "outage" } };
      return { failure: proxyFor(url) ? proxyFailure(error) : networkFailure(error) };
    }
  });
}
