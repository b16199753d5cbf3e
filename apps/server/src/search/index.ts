import { listOf, searchHitSchema, searchQuerySchema } from "@trunkwatch/api";
import { operation } from "../http/api.ts";
import type { Feature, Services } from "../services.ts";
import { search } from "./search.ts";

export function searchFeature({ network, clock }: Services): Feature {
  return {
    routes(api) {
      api.get(
        "/search",
        operation("viewer", "Find switches and components", {
          querystring: searchQuerySchema,
          response: { 200: listOf(searchHitSchema) },
        }),
        ({ query }) => search(network, query.q, query.limit, clock.now()),
      );
    },
  };
}
