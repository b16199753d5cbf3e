import {
  layoutResetSchema,
  mapViewQuerySchema,
  mapViewSchema,
  positionSchema,
  type Topology,
  topologyQuerySchema,
  topologySchema,
} from "@trunkwatch/api/topology";
import type { FastifyReply } from "fastify";
import type { Feature, Services } from "../../../network/services.ts";
import { operation } from "../../../platform/http/api.ts";
import { acceptsGzip } from "../../../platform/http/encoding.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import { describeTopology, viewJson } from "./describe.ts";
import { recentGraphOf } from "./graph.ts";
import { LAYOUT_LOCK, Placing } from "./placing.ts";
import { Replay } from "./replay/index.ts";
import { Body, SharedReplies } from "./shared-replies.ts";
import { forgetPlaces, movePlace, savePlaces } from "./store.ts";

/** Fastify sends text and bytes as they are, though a route's type knows only its schema. */
async function send(reply: FastifyReply, body: Body): Promise<never> {
  const compressed = acceptsGzip(reply.request.headers);
  reply.type("application/json; charset=utf-8").header("vary", "accept-encoding");
  if (compressed) reply.header("content-encoding", "gzip");
  return (compressed ? await body.gzipped() : body.json) as never;
}

export function topologyFeature(services: Services): Feature {
  const { db, bus, locks, network, clock } = services;
  const placing = new Placing(services);
  const replies = new SharedReplies(services, describe);
  const replay = new Replay(services, (tag) => replies.topology(tag));

  async function describe(tag: string | undefined): Promise<Topology> {
    const now = clock.now();
    const graph = await recentGraphOf(network, now);
    return describeTopology(graph, { network, places: await placing.placesOf(graph), tag, now });
  }

  async function changeLayout(change: () => Promise<void>): Promise<void> {
    await locks.run(LAYOUT_LOCK, change);
    bus.publish({ topics: ["readings"] });
  }

  return {
    onNodeRenamed: (transaction, from, to) => movePlace(transaction, from.toUpperCase(), to.toUpperCase()),
    stop: () => placing.settled(),
    routes(api) {
      api.get(
        "/topology",
        operation("viewer", "Nodes, and the trunks and PNNI links between them", {
          querystring: topologyQuerySchema,
          response: { 200: topologySchema },
        }),
        async ({ query }, reply) => send(reply, await replies.whole(query.tag)),
      );

      api.get(
        "/topology/view",
        operation("viewer", "The topology in a reply of bounded size, with clusters where there are many nodes", {
          querystring: mapViewQuerySchema,
          response: { 200: mapViewSchema },
        }),
        async ({ query }, reply) =>
          send(
            reply,
            query.at ? new Body(viewJson(await replay.viewAt(Date.parse(query.at), query))) : await replies.view(query),
          ),
      );

      api.put(
        "/topology/positions",
        operation("operator", "Pin a node to a place on the map", {
          body: positionSchema,
          response: { 200: positionSchema },
        }),
        async ({ body }) => {
          if (!(await recentGraphOf(network, clock.now())).nodes.some(({ id }) => id === body.nodeId)) {
            throw new HttpError(404, "There is no such node on the map");
          }
          await changeLayout(() => savePlaces(db, [body], true));
          return body;
        },
      );

      api.delete(
        "/topology/positions",
        operation("operator", "Reset the map's layout", { querystring: layoutResetSchema }),
        async ({ query }, reply) => {
          placing.forget();
          await changeLayout(() => forgetPlaces(db, query));
          return reply.code(204).send();
        },
      );
    },
  };
}
