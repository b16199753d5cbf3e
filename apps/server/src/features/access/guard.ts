import { timingSafeEqual } from "node:crypto";
import { type Actor, covers } from "@trunkwatch/api/access";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Services } from "../../network/services.ts";
import { type Access, API_PREFIX, type Api, isWrite } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { readCookie } from "./cookies.ts";
import { type Grant, hashSecret } from "./credentials.ts";
import { Grants } from "./grants.ts";
import { requireLoopbackName, requireOwnOrigin } from "./origin.ts";

/** The demo and the admin token have no stored credential. */
interface Identity {
  actor: Actor;
  grant?: Grant;
}

declare module "fastify" {
  interface FastifyRequest {
    /** Set on every route that is not public. */
    actor: Actor;
    grant: Grant | undefined;
    /** For public routes, where the guard does not ask. */
    identify(): Promise<Identity | undefined>;
    /** For a reply that stays open. Returns the function that stops watching. */
    whenRevoked(listener: () => void): () => void;
  }
}

const DEMO: Identity = { actor: { kind: "demo", name: "demo", role: "admin" } };
const ADMIN_TOKEN: Identity = { actor: { kind: "token", name: "admin token", role: "admin" } };

function sameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(hashSecret(a)), Buffer.from(hashSecret(b)));
}

async function identify(
  request: FastifyRequest,
  { settings }: Services,
  grants: Grants,
): Promise<Identity | undefined> {
  if (settings.simulated) return DEMO;

  async function holder(kind: Actor["kind"], secret: string | undefined): Promise<Identity | undefined> {
    const grant = secret ? await grants.find(secret) : undefined;
    return grant?.actor.kind === kind ? { actor: grant.actor, grant } : undefined;
  }

  const token = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? "")?.[1];
  if (token)
    return settings.adminToken && sameSecret(token, settings.adminToken) ? ADMIN_TOKEN : holder("token", token);
  return (await holder("user", readCookie(request, "user"))) ?? holder("display", readCookie(request, "display"));
}

/** Of what names no role, only the static pages are open. */
function accessOf(request: FastifyRequest): Access {
  const { config, url: route = "/*" } = request.routeOptions;
  return config.access ?? (route === "/*" && !request.url.startsWith("/api/") ? "public" : "viewer");
}

async function admit(request: FastifyRequest, reply: FastifyReply, access: Actor["role"]): Promise<void> {
  const identity = await request.identify();
  if (!identity) {
    reply.header("www-authenticate", "Bearer");
    throw new HttpError(401, "Sign in, or send a valid bearer token");
  }
  const { kind, role } = identity.actor;
  if (kind === "display" && isWrite(request)) throw new HttpError(403, "A display link can only read. Sign in first");
  if (!covers(role, access)) throw new HttpError(403, `This needs the ${access} role, and yours is ${role}`);
  request.actor = identity.actor;
  request.grant = identity.grant;
}

/** Runs before a body is read or validated. */
export function registerGuard(app: Api, services: Services): void {
  const { settings } = services;
  const grants = new Grants(services);
  app.decorateRequest("actor");
  app.decorateRequest("grant");
  app.decorateRequest("identify", function () {
    return identify(this, services, grants);
  });
  app.decorateRequest("whenRevoked", function (listener) {
    return this.grant ? grants.watch(this.grant, listener) : () => {};
  });

  app.addHook("onRoute", ({ url, method, config }) => {
    const writes = [method].flat().some((name) => name !== "GET" && name !== "HEAD");
    if (!config?.access && (writes || url.startsWith(API_PREFIX))) {
      throw new Error(`${method} ${url} does not say who may use it`);
    }
  });
  app.addHook("onRequest", async (request, reply) => {
    if (settings.simulated) requireLoopbackName(request);
    const access = accessOf(request);
    if (access !== "public") await admit(request, reply, access);
    if (isWrite(request)) requireOwnOrigin(request, settings.publicUrl && new URL(settings.publicUrl).origin);
  });
}
