import { createHash, timingSafeEqual } from "node:crypto";
import { type Access, API_PREFIX, type Api } from "../http/api.ts";
import { HttpError } from "../http/errors.ts";
import type { Services } from "../services.ts";

/** Who is making a request. */
export interface Actor {
  name: string;
  role: Exclude<Access, "public">;
}

declare module "fastify" {
  interface FastifyRequest {
    /** Set on every route that is not public. */
    actor: Actor;
  }
}

const LOOPBACK_NAME = /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/i;

function sameText(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}

/** Runs before a body is read or validated. */
export async function registerGuard(app: Api, { settings }: Services): Promise<void> {
  app.decorateRequest("actor");
  app.addHook("onRoute", ({ url, method, config }) => {
    if (url.startsWith(API_PREFIX) && !config?.access) throw new Error(`${method} ${url} does not say who may use it`);
  });
  app.addHook("onRequest", async (request, reply) => {
    if (settings.simulated) {
      // A page elsewhere could point its own name at 127.0.0.1.
      if (!LOOPBACK_NAME.test(request.hostname))
        throw new HttpError(403, "The demo answers only to localhost and 127.0.0.1");
      request.actor = { name: "demo", role: "admin" };
      return;
    }
    const access = request.routeOptions.config.access ?? (request.url.startsWith("/api/") ? "viewer" : "public");
    if (access === "public") return;
    const token = /^Bearer (.+)$/i.exec(request.headers.authorization ?? "")?.[1];
    if (!token || !settings.adminToken || !sameText(token, settings.adminToken)) {
      reply.header("www-authenticate", "Bearer");
      throw new HttpError(401, "Send a valid bearer token");
    }
    request.actor = { name: "admin token", role: "admin" };
  });
}
