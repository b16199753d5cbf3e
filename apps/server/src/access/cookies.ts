import type { CookieSerializeOptions } from "@fastify/cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import { DAY, SECOND } from "../runtime/clock.ts";

/** Two cookies, so that someone can sign in and out at a wall without taking its link away. */
export const COOKIES = { user: "trunkwatch_session", display: "trunkwatch_display" } as const;
type Holder = keyof typeof COOKIES;

/** The most that browsers allow. The server decides when a credential ends. */
const LIFETIME_SECONDS = (400 * DAY) / SECOND;

function attributesFor(request: FastifyRequest): CookieSerializeOptions {
  // The Origin header tells of TLS even behind a proxy that has not been named as trusted.
  const secure = request.protocol === "https" || request.headers.origin?.startsWith("https:") === true;
  return { path: "/", httpOnly: true, sameSite: "strict", secure };
}

export function setCookie(reply: FastifyReply, holder: Holder, secret: string): void {
  reply.setCookie(COOKIES[holder], secret, { ...attributesFor(reply.request), maxAge: LIFETIME_SECONDS });
}

export function clearCookie(reply: FastifyReply, holder: Holder): void {
  reply.clearCookie(COOKIES[holder], attributesFor(reply.request));
}
