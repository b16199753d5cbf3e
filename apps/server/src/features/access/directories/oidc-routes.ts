import type { SignInRefusal } from "@trunkwatch/api/access";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import type { Services } from "../../../network/services.ts";
import { API_PREFIX, type Api, operation } from "../../../platform/http/api.ts";
import { basePathOf, baseUrlFor } from "../../../platform/http/base-path.ts";
import { MINUTE } from "../../../platform/runtime/clock.ts";
import { readCookie, setCookie } from "../cookies.ts";
import { auditRefusal, startSession } from "../sessions.ts";
import { AccountRefused, admitAccount } from "./accounts.ts";
import { OidcProvider, oidcFailureText, type PendingSignIn } from "./oidc.ts";
import { loadDirectory } from "./settings.ts";

const PENDING_MS = 15 * MINUTE;

interface Pending extends PendingSignIn {
  next: string;
  startedAt: number;
}

/** A page of this server. Anything else leads to the overview. */
const nextSchema = z
  .string()
  .max(2000)
  .regex(/^\/(?![/\\])[!-~]*$/)
  .catch("/");

export function redirectUriFor(request: FastifyRequest, { settings }: Services): string {
  return `${baseUrlFor(request, settings)}${API_PREFIX}/auth/oidc/callback`;
}

/** A browser visits these, so they answer with redirects, refusals too. */
export function oidcRoutes(api: Api, services: Services): void {
  const { clock, vault, log, settings } = services;
  const basePath = basePathOf(settings);

  async function provider(): Promise<OidcProvider> {
    const oidc = await loadDirectory(services, "oidc");
    if (!oidc) throw new Error("OpenID Connect is not set up");
    return OidcProvider.discover(oidc);
  }

  function refuse(reply: FastifyReply, reason: SignInRefusal): FastifyReply {
    return reply.redirect(`${basePath}/sign-in?refused=${reason}`);
  }

  function fail(reply: FastifyReply, error: unknown): FastifyReply {
    log.warn({ reason: oidcFailureText(error) }, "An OpenID Connect sign-in failed");
    return refuse(reply, "providerFailed");
  }

  function pendingOf(request: FastifyRequest): Pending | undefined {
    try {
      const pending = vault.open<Pending>(readCookie(request, "oidc") ?? "").reveal();
      return Math.abs(clock.now() - pending.startedAt) < PENDING_MS ? pending : undefined;
    } catch {
      return undefined;
    }
  }

  api.get(
    "/auth/oidc/start",
    operation("public", "Go to the OpenID Connect provider", {
      hide: true,
      querystring: z.object({ next: nextSchema }),
    }),
    async (request, reply) => {
      try {
        const { url, pending } = await (await provider()).start(redirectUriFor(request, services));
        const sealed = vault.seal({ ...pending, next: request.query.next, startedAt: clock.now() });
        setCookie(reply, settings, "oidc", sealed);
        return reply.redirect(url);
      } catch (error) {
        return fail(reply, error);
      }
    },
  );

  api.get(
    "/auth/oidc/callback",
    operation("public", "Come back from the OpenID Connect provider", { hide: true }),
    async (request, reply) => {
      const pending = pendingOf(request);
      setCookie(reply, settings, "oidc", "");
      if (!pending) return refuse(reply, "expired");
      try {
        const account = await (await provider()).finish(pending, request.url.slice(request.url.indexOf("?") + 1));
        const refreshToken = account.refreshToken && vault.seal(account.refreshToken);
        await startSession(services, reply, (transaction) =>
          admitAccount(transaction, "oidc", account, { now: clock.now(), refreshToken }),
        );
        await request.audit({ actor: account.name, action: "Sign in", details: "through OpenID Connect" });
        return reply.redirect(basePath + pending.next);
      } catch (error) {
        if (!(error instanceof AccountRefused)) return fail(reply, error);
        await auditRefusal(request, error);
        return refuse(reply, error.reason);
      }
    },
  );
}
