import type { FastifyRequest } from "fastify";
import { HttpError } from "../../platform/http/errors.ts";

const LOOPBACK_NAME = /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i;

/** A page elsewhere could point its own name at 127.0.0.1. */
export function requireLoopbackName({ hostname }: FastifyRequest): void {
  if (!LOOPBACK_NAME.test(hostname)) throw new HttpError(403, "The demo answers only to localhost and 127.0.0.1");
}

function isOwnOrigin(origin: string, { host, protocol }: FastifyRequest): boolean {
  if (!URL.canParse(origin)) return false;
  const page = new URL(origin);
  // The reverse, an https page and an http request, is a proxy that ends TLS.
  if (protocol === "https" && page.protocol !== "https:") return false;
  const own = `${page.protocol}//${host}`;
  return URL.canParse(own) && new URL(own).host === page.host;
}

/** Browsers send Sec-Fetch-Site over TLS and loopback, and Origin with every write. Scripts send neither. */
export function requireOwnOrigin(request: FastifyRequest, publicOrigin: string | undefined): void {
  const { origin, "sec-fetch-site": site } = request.headers;
  if (site !== undefined) {
    if (site !== "same-origin" && site !== "none") throw new HttpError(403, "Writes from another site are refused");
  } else if (origin !== undefined && origin !== publicOrigin && !isOwnOrigin(origin, request)) {
    throw new HttpError(
      403,
      "Writes from another site are refused. Behind a proxy, pass the Host header on, or set --public-url",
    );
  }
}
