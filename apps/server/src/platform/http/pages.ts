import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fastifyStatic from "@fastify/static";
import type { Api } from "./api.ts";
import { HttpError } from "./errors.ts";

/** The build puts the pages beside the bundled server. */
const WEB_ROOT = fileURLToPath(new URL("web", import.meta.url));

/** The build's addresses are relative, which would not hold on a page such as /alerts/rules. */
function entryPage(basePath: string): string {
  return readFileSync(join(WEB_ROOT, "index.html"), "utf8")
    .replace("<html", `<html data-base-path="${basePath}"`)
    .replaceAll('="./', `="${basePath}/`);
}

/** Serves the React app, and its entry page for any address that the app's router may know. */
export async function registerPages(app: Api, basePath: string): Promise<void> {
  const built = existsSync(WEB_ROOT);
  if (built) {
    await app.register(fastifyStatic, {
      root: WEB_ROOT,
      allowedPath: (path) => path !== "/" && path !== "/index.html",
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
    return reply.type("text/html; charset=utf-8").header("cache-control", "no-cache").send(entryPage(basePath));
  });
}
