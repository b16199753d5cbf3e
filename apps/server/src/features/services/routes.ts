import { listOf } from "@trunkwatch/api";
import {
  impactQuerySchema,
  impactSchema,
  scopeImpactQuerySchema,
  serviceDetailSchema,
  serviceQuerySchema,
  serviceSchema,
} from "@trunkwatch/api/services";
import { stackQuerySchema, stackSchema } from "@trunkwatch/api/stack";
import { findAmong } from "@trunkwatch/passport";
import { carriedBy } from "@trunkwatch/passport/impact";
import { KIND_IDS } from "@trunkwatch/passport/kinds";
import { z } from "zod";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";
import type { ServiceCatalog } from "./catalog.ts";
import { describeService, detailService } from "./describe.ts";
import { describeImpact, type ImpactTarget, type TargetImpact, traceImpact } from "./impact.ts";
import { ServiceList } from "./list.ts";
import { describeStack } from "./stack.ts";

const MAX_SCOPE_SWITCHES = 100;

export function serviceRoutes(api: Api, { network, clock }: Services, catalog: ServiceCatalog): void {
  const { map } = catalog;
  const list = new ServiceList(map, network);

  api.get(
    "/services",
    operation("viewer", "Circuits traced end to end and PORS connections, worst first", {
      querystring: serviceQuerySchema,
      response: { 200: listOf(serviceSchema) },
    }),
    async ({ query }) => {
      await catalog.settled();
      const { items, total } = await list.page(query);
      const outlook = catalog.outlook(clock.now());
      return { items: items.map((service) => describeService(service, outlook)), total };
    },
  );

  api.get(
    "/services/:id",
    operation("viewer", "A service with its hops and former routes", {
      params: z.object({ id: z.string().max(100) }),
      response: { 200: serviceDetailSchema },
    }),
    async ({ params }) => {
      await catalog.settled();
      const service = map.register.byId.get(params.id);
      if (!service || service.type === "trunk") throw new HttpError(404, "There is no such service");
      return detailService(map, service, catalog.outlook(clock.now()));
    },
  );

  api.get(
    "/stack",
    operation("viewer", "The layers at both ends of a trunk, interface or port, and which direction is broken", {
      querystring: stackQuerySchema,
      response: { 200: stackSchema },
    }),
    async ({ query }) => {
      const { id } = network.get(query.switchId);
      await catalog.settled();
      return describeStack(map, catalog.outlook(clock.now()), id, query.name);
    },
  );

  api.get(
    "/impact",
    operation("viewer", "All that rides on a switch or component", {
      querystring: impactQuerySchema,
      response: { 200: impactSchema },
    }),
    async ({ query }) => {
      const { switchId, name, since } = query;
      const view = network.get(switchId);
      await catalog.settled();
      const on = map.switchOf(switchId);
      // An Lp or a channel has no reading of its own, but things ride on it.
      if (
        on &&
        name &&
        name.toLowerCase() !== "node" &&
        !findAmong(on, KIND_IDS, name) &&
        carriedBy(on, name).layers.length === 0
      )
        throw new HttpError(404, `${view.name} has no polled component ${name}`);
      return catalog.impact({ switchId, name, since: since ? Date.parse(since) : null }, clock.now(), query);
    },
  );

  api.get(
    "/impact/scope",
    operation("viewer", "All that rides on the scope of a maintenance window", {
      querystring: scopeImpactQuerySchema,
      response: { 200: impactSchema },
    }),
    async ({ query }) => {
      const switchIds = new Set([
        ...query.switchId,
        ...query.tag.flatMap((tag) => network.all({ tag }).map(({ id }) => id)),
      ]);
      if (switchIds.size > MAX_SCOPE_SWITCHES)
        throw new HttpError(
          400,
          `Impact is worked out for at most ${MAX_SCOPE_SWITCHES} switches at once, and this is ${switchIds.size}`,
        );
      const components = query.component.map((text): ImpactTarget => {
        const [switchId = "", ...words] = text.split(" ");
        return { switchId, name: words.join(" ") };
      });
      const targets = [...[...switchIds].map((switchId) => ({ switchId })), ...components];
      await catalog.settled();
      const outlook = catalog.outlook(clock.now());
      const traced: TargetImpact[] = [];
      for await (const target of paced(targets)) traced.push(traceImpact(map, outlook, target));
      return describeImpact(traced, outlook, query);
    },
  );
}
