import { layoutResetSchema, positionSchema, topologyQuerySchema, topologySchema } from "@trunkwatch/api/topology";
import { operation } from "../http/api.ts";
import { HttpError } from "../http/errors.ts";
import type { Feature, Services } from "../services.ts";
import { describeTopology } from "./describe.ts";
import { graphOf } from "./graph.ts";
import { LAYOUT_LOCK, Placing } from "./placing.ts";
import { forgetPlaces, savePlaces } from "./store.ts";

export function topologyFeature(services: Services): Feature {
  const { db, bus, locks, network, clock } = services;
  const placing = new Placing(services);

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
        async ({ query }) => {
          const now = clock.now();
          const graph = graphOf(network, now);
          return describeTopology(graph, { network, places: await placing.placesOf(graph), tag: query.tag, now });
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
