import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import { listQuerySchema, repeatable } from "@trunkwatch/api";
import { KIND_IDS } from "@trunkwatch/passport/kinds";
import { z } from "zod";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { acceptsGzip } from "../../platform/http/encoding.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { Health } from "./health.ts";
import { readingMetrics } from "./readings.ts";

const PARTS = ["server", ...KIND_IDS] as const;
const CHUNK_LENGTH = 64 * 1024;

const partsSchema = repeatable(z.enum(PARTS)).optional();
const querySchema = listQuerySchema.pick({ switchId: true, tag: true }).extend({
  include: partsSchema.describe("Only these kinds of reading; `server` is the server's own health"),
  exclude: partsSchema.describe("All but these"),
});

async function* inChunks(first: string, pieces: Iterable<string>): AsyncGenerator<string> {
  let chunk = first;
  for await (const piece of paced(pieces)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

export function metricsFeature(services: Services): Feature {
  const { network, clock } = services;
  const health = new Health(services);
  return {
    async pollStep(_transaction, { result }) {
      health.count(result);
      return [];
    },
    rootRoutes(app) {
      app.get(
        "/metrics",
        operation("viewer", "Readings and the server's health, for Prometheus", {
          produces: ["text/plain"],
          querystring: querySchema,
        }),
        async ({ query, headers }, reply) => {
          const wanted = (part: (typeof PARTS)[number]): boolean =>
            query.include?.includes(part) !== false && !query.exclude?.includes(part);
          const own = wanted("server") ? await health.text() : "";
          const readings = readingMetrics(network.all(query), KIND_IDS.filter(wanted), clock.now());
          const text = Readable.from(inChunks(own, readings), { objectMode: false });

          reply.type("text/plain; version=0.0.4; charset=utf-8");
          reply.headers({ "cache-control": "no-store", vary: "accept-encoding" });
          if (!acceptsGzip(headers)) return reply.send(text);
          // Fastify hears of a failure from the last stream.
          return reply.header("content-encoding", "gzip").send(pipeline(text, createGzip({ level: 1 }), () => {}));
        },
      );
    },
  };
}
