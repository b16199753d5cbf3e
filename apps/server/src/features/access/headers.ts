import helmet from "@fastify/helmet";
import type { Api } from "../../platform/http/api.ts";

const SELF = "'self'";
const NONE = "'none'";

export async function registerSecurityHeaders(app: Api): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: {
      // The defaults include upgrade-insecure-requests, which breaks plain HTTP on a LAN address.
      useDefaults: false,
      directives: {
        defaultSrc: [NONE],
        scriptSrc: [SELF],
        // Mantine writes its theme into a style element.
        styleSrc: [SELF, "'unsafe-inline'"],
        imgSrc: [SELF, "data:"],
        fontSrc: [SELF],
        connectSrc: [SELF],
        baseUri: [NONE],
        formAction: [SELF],
        frameAncestors: [NONE],
      },
    },
    frameguard: { action: "deny" },
    // With no-referrer a browser may send `Origin: null` to its own site.
    referrerPolicy: { policy: "same-origin" },
    // It would bind every other service on this host name to HTTPS too.
    strictTransportSecurity: false,
    // Over plain HTTP browsers ignore these two, and complain at every load.
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
  app.addHook("onRequest", async (request, reply) => {
    if (request.url.startsWith("/api/")) reply.header("cache-control", "no-store");
  });
}
