import swagger from "@fastify/swagger";
import { problemDocumentSchema } from "@trunkwatch/api";
import { jsonSchemaTransform } from "fastify-type-provider-zod";
import { z } from "zod";
import { BUILD } from "../runtime/build.ts";
import { API_PREFIX, type Api, operation } from "./api.ts";

export async function registerOpenApi(app: Api): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Trunkwatch", version: BUILD.version },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{ token: [] }],
    },
    transform(input) {
      const access = input.route.config?.access;
      const schema = {
        tags: [input.url.replace(API_PREFIX, "").split(/[/.]/)[1] ?? ""],
        ...(access === "public" ? { security: [] } : { description: `Needs the role ${access}.` }),
        ...input.schema,
        response: { ...(input.schema?.response ?? { 200: z.string() }), "4xx": problemDocumentSchema },
      };
      return jsonSchemaTransform({ ...input, schema });
    },
  });
  app.get(`${API_PREFIX}/openapi.json`, operation("public", "This document", { hide: true }), () => app.swagger());
}
