import { listOf, readingQuerySchema, rowSchema } from "@trunkwatch/api";
import { KIND_IDS, KINDS } from "@trunkwatch/passport/kinds";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { csvRows } from "./csv.ts";
import { listReadings } from "./list.ts";

export { listReadings } from "./list.ts";
export { searchableFields, switchText, wordMatcher, wordsBeyondSwitch, wordsOf } from "./matching.ts";
export { Ranking, type SortKey, sortKeyOf } from "./ranking.ts";

export function readingsFeature({ network, clock }: Services): Feature {
  return {
    routes(api) {
      for (const kind of KIND_IDS) {
        const { path, plural } = KINDS[kind];
        api.get(
          `/${path}`,
          operation("viewer", plural, { querystring: readingQuerySchema, response: { 200: listOf(rowSchema(kind)) } }),
          ({ query }) => listReadings(network, kind, query, clock.now()),
        );
        api.get(
          `/${path}.csv`,
          operation("viewer", `${plural} as CSV`, {
            querystring: readingQuerySchema.omit({ limit: true, offset: true }),
          }),
          ({ query }, reply) =>
            sendCsv(reply, path, csvRows(kind, listReadings(network, kind, query, clock.now()).items)),
        );
      }
    },
  };
}
