import { parseCookie, stringifySetCookie } from "cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import { basePathOf } from "../../platform/http/base-path.ts";
import { DAY, SECOND } from "../../platform/runtime/clock.ts";
import type { Settings } from "../../platform/settings.ts";

/** A session and a display link are kept apart, so that someone can sign in and out at a wall without taking its link away. */
const NAMES = { user: "trunkwatch_session", display: "trunkwatch_display", oidc: "trunkwatch_oidc" } as const;
type Holder = keyof typeof NAMES;

/** The most that browsers allow. The server decides when a credential ends. */
const LIFETIME_SECONDS = (400 * DAY) / SECOND;

export function readCookie({ headers }: FastifyRequest, holder: Holder): string | undefined {
  return parseCookie(headers.cookie ?? "")[NAMES[holder]];
}

/** An empty secret removes the cookie. */
export function setCookie(reply: FastifyReply, settings: Settings, holder: Holder, secret: string): void {
  const { protocol, headers } = reply.request;
  const cookie = stringifySetCookie({
    name: NAMES[holder],
    value: secret,
    maxAge: secret ? LIFETIME_SECONDS : 0,
    path: basePathOf(settings) || "/",
    httpOnly: true,
    // The way back from the OpenID Connect provider starts on another site.
    sameSite: holder === "oidc" ? "lax" : "strict",
    // The Origin header tells of TLS even behind a proxy that has not been named as trusted.
    secure: protocol === "https" || headers.origin?.startsWith("https:"),
  });
  reply.header("set-cookie", cookie);
}
