import { listOf, searchHitSchema, searchQuerySchema } from "@trunkwatch/api";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { serviceCatalog } from "../services/index.ts";
import { ComponentIndex } from "./component-index.ts";
import { search } from "./search.ts";

export function searchFeature(services: Services): Feature {
  const { network, clock } = services;
  const catalog = serviceCatalog(services);
  let index = new ComponentIndex();
  function keepIndexed(switchId: string): void {
    if (index.vocabulary.isFull) index = new ComponentIndex();
    const view = network.find(switchId);
    if (view) index.termsOf(view);
  }
  return {
    // Indexed as the polls come in, so that the first search is as quick as any other.
    async start() {
      network.onChange(keepIndexed);
      for await (const { id } of paced(network.all())) keepIndexed(id);
    },
    routes(api) {
      api.get(
        "/search",
        operation("viewer", "Find switches, named services and components", {
          querystring: searchQuerySchema,
          response: { 200: listOf(searchHitSchema) },
        }),
        async ({ query }) => {
          await catalog.settled();
          return search({ network, catalog, index }, query.q, query.limit, clock.now());
        },
      );
    },
  };
}
