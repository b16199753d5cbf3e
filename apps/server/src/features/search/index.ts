import { listOf, searchHitSchema, searchQuerySchema } from "@trunkwatch/api";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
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
