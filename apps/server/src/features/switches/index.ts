import {
  idParamsSchema,
  listOf,
  type PollResult,
  type ProbeResult,
  pageQuerySchema,
  pollResultSchema,
  probeResultSchema,
  switchInputSchema,
  switchPatchSchema,
  switchQuerySchema,
  switchSchema,
} from "@trunkwatch/api";
import { compareNames } from "@trunkwatch/passport/kinds";
import { z } from "zod";
import { recentPolls } from "../../network/polling/log.ts";
import { probe } from "../../network/polling/probe.ts";
import type { Feature, Services } from "../../network/services.ts";
import type { NodeMarks } from "../../network/snapshots/same-node.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { type Connection, connectionOf, patchConnection } from "../../network/switches/store.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { bulkRoutes } from "./bulk-routes.ts";
import { acceptNodeName, addSwitch, editSwitch, removeSwitch } from "./changes.ts";
import { describeSwitch, listSwitches } from "./describe.ts";

export { addSwitch, announceNewSwitches } from "./changes.ts";
export { COMPONENT_KINDS, describeSwitch, HEALTH_KINDS } from "./describe.ts";

const params = idParamsSchema;

function inventoryRoutes(api: Api, services: Services, features: readonly Feature[]): void {
  const { network, clock } = services;

  api.get(
    "/switches",
    operation("viewer", "Switches", { querystring: switchQuerySchema, response: { 200: listOf(switchSchema) } }),
    ({ query }) => listSwitches(network, query, clock.now()),
  );

  api.post(
    "/switches",
    operation("admin", "Add a switch", { body: switchInputSchema, response: { 201: switchSchema } }),
    async ({ body }, reply) => reply.code(201).send(describeSwitch(await addSwitch(services, body), clock.now())),
  );

  api.get("/switches/:id", operation("viewer", "One switch", { params, response: { 200: switchSchema } }), (request) =>
    describeSwitch(network.get(request.params.id), clock.now()),
  );

  api.patch(
    "/switches/:id",
    operation("admin", "Change, pause or resume a switch", {
      params,
      body: switchPatchSchema,
      response: { 200: switchSchema },
    }),
    async (request) => describeSwitch(await editSwitch(services, request.params.id, request.body), clock.now()),
  );

  api.delete(
    "/switches/:id",
    operation("admin", "Remove a switch and its history", { params }),
    async (request, reply) => {
      await removeSwitch(services, features, network.get(request.params.id).id);
      return reply.code(204).send();
    },
  );

  api.get("/tags", operation("viewer", "The tags in use", { response: { 200: listOf(z.string()) } }), () => {
    const items = [...new Set(network.all().flatMap((view) => view.record.settings.tags))].sort(compareNames);
    return { items, total: items.length };
  });
}

function pollingRoutes(api: Api, services: Services, features: readonly Feature[]): void {
  const { db, network, clock, agents, poller } = services;

  async function pollNow(id: string): Promise<PollResult> {
    const result = await poller.poll(network.get(id).id);
    if (!result) throw new HttpError(409, "The switch was removed, or the server is stopping");
    return result;
  }

  function test(connection: Connection, id?: string): Promise<ProbeResult> {
    const pollerOf = (node: NodeMarks): SwitchView | undefined =>
      network.pollersOf(node).find((view) => view.id !== id);
    return agents.tryOut(connection, id, (reader) => probe(reader, clock.now(), pollerOf));
  }

  api.post(
    "/switches/test",
    operation("admin", "Test a connection", { body: switchInputSchema, response: { 200: probeResultSchema } }),
    ({ body }) => test(connectionOf(body)),
  );

  api.post(
    "/switches/:id/test",
    operation("admin", "Test a change without saving it", {
      params,
      body: switchPatchSchema,
      response: { 200: probeResultSchema },
    }),
    (request) => {
      const { id, record } = network.get(request.params.id);
      return test(patchConnection(record, request.body), id);
    },
  );

  api.post(
    "/switches/:id/poll",
    operation("operator", "Read every tier afresh", { params, response: { 200: pollResultSchema } }),
    (request) => pollNow(request.params.id),
  );

  api.post(
    "/switches/:id/accept-node",
    operation("admin", "Accept the node that now answers, after a renaming or replacement", {
      params,
      response: { 200: pollResultSchema },
    }),
    async (request) => {
      const { id, snapshot } = network.get(request.params.id);
      // A script may accept a name that no poll has met yet.
      if (!snapshot.status?.otherNode) await pollNow(id);
      await acceptNodeName(services, features, id);
      return pollNow(id);
    },
  );

  api.get(
    "/switches/:id/polls",
    operation("viewer", "The last 100 polls, newest first", {
      params,
      querystring: pageQuerySchema,
      response: { 200: listOf(pollResultSchema) },
    }),
    async (request) => {
      const { offset, limit } = request.query;
      const polls = await recentPolls(db, network.get(request.params.id).id);
      return { items: polls.slice(offset, offset + limit), total: polls.length };
    },
  );
}

export function switchesFeature(services: Services, features: readonly Feature[]): Feature {
  return {
    routes(api) {
      inventoryRoutes(api, services, features);
      bulkRoutes(api, services, features);
      pollingRoutes(api, services, features);
    },
  };
}
