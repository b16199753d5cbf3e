import { setImmediate } from "node:timers/promises";
import { layoutResetSchema, positionSchema, topologyQuerySchema, topologySchema } from "@trunkwatch/api/topology";
import type { Feature, Services } from "../../../network/services.ts";
import { operation } from "../../../platform/http/api.ts";
import { acceptsGzip } from "../../../platform/http/encoding.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { describeTopology } from "./describe.ts";
import { graphOf } from "./graph.ts";
import { LAYOUT_LOCK, Placing } from "./placing.ts";
import { SharedReplies } from "./shared-replies.ts";
import { forgetPlaces, savePlaces } from "./store.ts";

export function topologyFeature(services: Services): Feature {
  const { db, bus, locks, network, clock } = services;
  const placing = new Placing(services);
  const replies = new SharedReplies(services);

  /** Other work gets a turn between the steps, each of which is long in a large network. */
  async function topologyJson(tag: string | undefined): Promise<string> {
    const now = clock.now();
    const graph = graphOf(network, now);
    const places = await placing.placesOf(graph);
    await setImmediate();
    const topology = describeTopology(graph, { network, places, tag, now });
    await setImmediate();
    return JSON.stringify(topology);
  }

  async function changeLayout(change: () => Promise<void>): Promise<void> {
    await locks.run(LAYOUT_LOCK, change);
    bus.publish({ topics: ["readings"] });
  }

  return {
    routes(api) {
      api.get(
        "/topology",
        operation("viewer", "Nodes, and the trunks and PNNI links between them", {
          querystring: topologyQuerySchema,
          response: { 200: topologySchema },
        }),
        async ({ query: { tag }, headers }, reply) => {
          const { plain, gzipped } = await replies.get(tag, () => topologyJson(tag));
          reply.type("application/json; charset=utf-8").header("vary", "accept-encoding");
          const compressed = acceptsGzip(headers);
          if (compressed) reply.header("content-encoding", "gzip");
          // Fastify sends bytes as they are, though the route's type knows only the schema.
          return reply.send((compressed ? gzipped : plain) as never);
        },
      );

      api.put(
        "/topology/positions",
        operation("operator", "Pin a node to a place on the map", {
          body: positionSchema,
          response: { 200: positionSchema },
        }),
        async ({ body }) => {
          if (!graphOf(network, clock.now()).nodes.some(({ id }) => id === body.nodeId)) {
            throw new HttpError(404, "There is no such node on the map");
          }
          await changeLayout(() => savePlaces(db, [body], true));
          return body;
        },
      );

      api.delete(
        "/topology/positions",
        operation("operator", "Lay the map out afresh", { querystring: layoutResetSchema }),
        async ({ query }, reply) => {
          await changeLayout(() => forgetPlaces(db, query));
          return reply.code(204).send();
        },
      );
    },
  };
}
