import { readFileSync } from "node:fs";
import type { Server } from "node:http";
import { type FastifyBaseLogger, type FastifyServerOptions, fastify } from "fastify";
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import { z } from "zod";
import { registerAudit, registerGuard, registerSecurityHeaders } from "../../features/access/index.ts";
import type { Feature, Services } from "../../network/services.ts";
import { API_PREFIX, type Api, operation } from "../../platform/http/api.ts";
import { basePathOf, withoutBasePath } from "../../platform/http/base-path.ts";
import { sendProblem } from "../../platform/http/errors.ts";
import { registerOpenApi } from "../../platform/http/openapi.ts";
import { registerPages } from "../../platform/http/pages.ts";
import { CommandError, messageOf } from "../../platform/runtime/errors.ts";
import type { Settings } from "../../platform/settings.ts";

/** Fastify would refuse these too, with a stack trace. */
function trustedProxies({ trustProxy }: Settings): string[] | false {
  if (!trustProxy) return false;
  const proxySchema = z.union([
    z.ipv4(),
    z.ipv6(),
    z.cidrv4(),
    z.cidrv6(),
    z.enum(["loopback", "linklocal", "uniquelocal"]),
  ]);
  const proxies = trustProxy.split(",").map((proxy) => proxy.trim());
  const wrong = proxies.find((proxy) => !proxySchema.safeParse(proxy).success || proxy.endsWith("/0"));
  if (wrong === undefined) return proxies;
  throw new CommandError(
    `--trust-proxy takes the proxies' addresses or ranges, such as 127.0.0.1,10.0.0.0/24, not "${wrong}".`,
  );
}

function createFastify({ tlsCert, tlsKey }: Settings, options: FastifyServerOptions): Api {
  if (!tlsCert && !tlsKey) return fastify(options).withTypeProvider<ZodTypeProvider>();
  if (!tlsCert || !tlsKey) throw new CommandError("Give --tls-cert and --tls-key together.");
  try {
    const secure = { ...options, https: { cert: readFileSync(tlsCert), key: readFileSync(tlsKey) } };
    return fastify<Server>(secure).withTypeProvider<ZodTypeProvider>();
  } catch (error) {
    throw new CommandError(`Cannot serve TLS from ${tlsCert} and ${tlsKey}: ${messageOf(error)}`);
  }
}

export async function buildApp(services: Services, features: readonly Feature[]): Promise<Api> {
  const { settings } = services;
  const log: FastifyBaseLogger = services.log;
  const basePath = basePathOf(settings);
  const app = createFastify(settings, {
    // Fastify's own lines, one for each request, are for debugging.
    loggerInstance: log.child({}, { level: settings.logLevel === "info" ? "warn" : settings.logLevel }),
    trustProxy: trustedProxies(settings),
    rewriteUrl: ({ url = "/" }) => withoutBasePath(url, basePath),
    forceCloseConnections: true,
    frameworkErrors: sendProblem,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendProblem);

  await registerSecurityHeaders(app);
  registerGuard(app, services);
  registerAudit(app, services);
  await registerOpenApi(app, basePath);
  app.get(
    "/healthz",
    operation("public", "Whether the server is up", { response: { 200: z.object({ status: z.literal("ok") }) } }),
    () => ({
      status: "ok" as const,
    }),
  );
  for (const feature of features) {
    await app.register(async (scope: Api) => feature.routes?.(scope), { prefix: API_PREFIX });
    await app.register(async (scope: Api) => feature.rootRoutes?.(scope));
  }
  await registerPages(app, basePath);
  return app;
}
