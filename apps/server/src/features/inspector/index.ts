import { idParamsSchema } from "@trunkwatch/api";
import {
  childrenPageSchema,
  childrenQuerySchema,
  componentQuerySchema,
  inspectedComponentSchema,
} from "@trunkwatch/api/inspector";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { loadDescriptions, NO_DESCRIPTIONS } from "./descriptions.ts";
import { inspectComponent, listChildren } from "./inspect.ts";
import { ReadQueue } from "./read-queue.ts";

export function inspectorFeature(services: Services): Feature {
  const { settings, clock } = services;
  const queue = new ReadQueue(services);
  let descriptions = NO_DESCRIPTIONS;
  return {
    async start() {
      if (settings.mibsDir) descriptions = await loadDescriptions(settings.mibsDir);
    },

    routes(api) {
      api.get(
        "/switches/:id/component",
        operation("viewer", "Read a component live; without a name or OID, the top of the switch's tree", {
          params: idParamsSchema,
          querystring: componentQuerySchema,
          response: { 200: inspectedComponentSchema },
        }),
        ({ params, query }, reply) =>
          queue.run(params.id, reply, async (reader, family) => ({
            ...(await inspectComponent(reader, family, query, descriptions)),
            readAt: isoTime(clock.now()),
          })),
      );

      api.get(
        "/switches/:id/component/children",
        operation("viewer", "Read a page of a component's children of one class, live", {
          params: idParamsSchema,
          querystring: childrenQuerySchema,
          response: { 200: childrenPageSchema },
        }),
        ({ params, query }, reply) =>
          queue.run(params.id, reply, (reader, family) => listChildren(reader, family, query)),
      );
    },
  };
}
