import { listOf, searchHitSchema, searchQuerySchema } from "@trunkwatch/api";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { serviceCatalog } from "../services/index.ts";
import { search } from "./search.ts";

export function searchFeature(services: Services): Feature {
  const { network, clock } = services;
  const catalog = serviceCatalog(services);
  return {
    routes(api) {
      api.get(
        "/search",
        operation("viewer", "Find switches, named services and components", {
          querystring: searchQuerySchema,
          response: { 200: listOf(searchHitSchema) },
        }),
        ({ query }) => search(network, catalog, query.q, query.limit, clock.now()),
      );
    },
  };
}
