import { existsSync } from "node:fs";
import { STATUS_CODES } from "node:http";
import { fileURLToPath } from "node:url";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import { problemDocumentSchema } from "@trunkwatch/api";
import type { FastifySchema } from "fastify";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import { z } from "zod";
import { BUILD } from "../runtime/build.ts";
import { API_PREFIX, type Api, operation } from "./api.ts";

/** The build copies Swagger UI's files here. Run from source, the plugin finds its own. */
const UI_FILES = fileURLToPath(new URL("api-docs", import.meta.url));
const DESCRIPTION = `Send a token as \`Authorization: Bearer TOKEN\`; on this page, your session serves too.
Lists answer \`{items, total}\`. Times are ISO 8601 in UTC, and an unknown value is \`null\`.
Errors are RFC 9457 problem documents.`;

function content(description: string | undefined, type: string, schema: unknown): object {
  return { description, content: { [type]: { schema } } };
}

/** A route without a response schema sends text that is not JSON, or nothing. */
function successesOf(url: string, method: string, { response, produces }: FastifySchema): object {
  if (response) {
    const replies = Object.entries(response).map(([status, schema]) => [
      status,
      status === "204" ? schema : content(STATUS_CODES[status], "application/json", schema),
    ]);
    return Object.fromEntries(replies);
  }
  if (method !== "GET") return { 204: z.null().describe("Done") };
  const type = produces?.[0] ?? (url.endsWith(".csv") ? "text/csv" : "text/event-stream");
  return { 200: content("OK", type, z.string()) };
}

/** `GET /switches/:id/polls` is `getSwitchesByIdPolls`. */
function operationIdOf(method: string, path: string): string {
  const words = path.replaceAll(":", "by-").split(/\W+/);
  return method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** Validators and client generators in other languages refuse a pattern with Unicode properties, such as `\p{L}`. */
function withPortablePatterns<Schema>(schema: Schema): Schema {
  return JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
    key === "pattern" && typeof value === "string" && /\\p\{/i.test(value) ? undefined : value,
  );
}

/** The OpenAPI document, made from the routes' own schemas, and the page that shows it. */
export async function registerOpenApi(app: Api, basePath: string): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Trunkwatch API", version: BUILD.version, description: DESCRIPTION },
      ...(basePath && { servers: [{ url: basePath }] }),
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{ token: [] }],
    },
    transform(input) {
      const { url, route, schema: own = {} } = input;
      const [access, method, path] = [route.config?.access, String(route.method), url.replace(API_PREFIX, "")];
      const schema = {
        operationId: operationIdOf(method, path),
        tags: [path.split(/[/.]/)[1] ?? ""],
        ...(access === "public" ? { security: [] } : { description: `Needs the role ${access}.` }),
        // A route that takes a file reads the bytes itself.
        ...(own.consumes && { body: z.string() }),
        ...own,
        response: {
          ...successesOf(url, method, own),
          default: content("A refusal or a failure", "application/problem+json", problemDocumentSchema),
        },
      };
      return withPortablePatterns(jsonSchemaTransform({ ...input, schema }));
    },
  });
  app.get(`${API_PREFIX}/openapi.json`, operation("public", "This document", { hide: true }), () => app.swagger());

  const ui = {
    routePrefix: "/api/docs",
    indexPrefix: basePath,
    baseDir: existsSync(UI_FILES) ? UI_FILES : undefined,
    theme: { title: "API · Trunkwatch" },
    uiConfig: { layout: "BaseLayout", docExpansion: "none", filter: true, tagsSorter: "alpha" },
  } as const;
  // Without `logo: null` it reads a file from where the package was before it was bundled.
  await app.register(swaggerUi, Object.assign({ logo: null }, ui) as typeof ui);
}
