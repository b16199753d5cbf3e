import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { Api } from "./api.ts";
import { HttpError } from "./errors.ts";

/** The build puts the pages beside the bundled server. */
const WEB_ROOT = fileURLToPath(new URL("web", import.meta.url));

/** Serves the React app, and its entry page for any address that the app's router may know. */
export async function registerPages(app: Api): Promise<void> {
  const built = existsSync(WEB_ROOT);
  if (built) {
    await app.register(fastifyStatic, {
      root: WEB_ROOT,
      preCompressed: true,
      cacheControl: false,
      setHeaders(response, path) {
        // An asset's name changes with its content.
        response.setHeader(
          "cache-control",
          /[/\\]assets[/\\][^/\\]+$/.test(path) ? "max-age=31536000, immutable" : "no-cache",
        );
      },
    });
  }
  app.setNotFoundHandler((request, reply) => {
    const isPage = built && ["GET", "HEAD"].includes(request.method) && !/^\/(api|assets)\//.test(request.url);
    if (!isPage) throw new HttpError(404, `There is no ${request.method} ${request.url.split("?")[0]}`);
    return reply.sendFile("index.html");
  });
}
