import type { FastifyReply, FastifyRequest } from "fastify";
import { DAY, SECOND } from "../runtime/clock.ts";

// Not @fastify/cookie, which loads its parser in a way that fails in the bundle. Secrets need no escaping.

/** Two cookies, so that someone can sign in and out at a wall without taking its link away. */
const NAMES = { user: "trunkwatch_session", display: "trunkwatch_display" } as const;
type Holder = keyof typeof NAMES;

/** The most that browsers allow. The server decides when a credential ends. */
const LIFETIME_SECONDS = (400 * DAY) / SECOND;

export function readCookie({ headers }: FastifyRequest, holder: Holder): string | undefined {
  return new RegExp(`(?:^|;) *${NAMES[holder]}=([\\w-]+)`).exec(headers.cookie ?? "")?.[1];
}

/** An empty secret removes the cookie. */
export function setCookie(reply: FastifyReply, holder: Holder, secret: string): void {
  const { protocol, headers } = reply.request;
  // The Origin header tells of TLS even behind a proxy that has not been named as trusted.
  const secure = protocol === "https" || headers.origin?.startsWith("https:");
  const attributes = `Max-Age=${secret ? LIFETIME_SECONDS : 0}; Path=/; HttpOnly;${secure ? " Secure;" : ""}`;
  reply.header("set-cookie", `${NAMES[holder]}=${secret}; ${attributes} SameSite=Strict`);
}
