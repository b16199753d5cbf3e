import {
  connectionPathQuerySchema,
  connectionPathSchema,
  listOf,
  poolLinksQuerySchema,
  poolLinksSchema,
  readingQuerySchema,
  rowSchema,
} from "@trunkwatch/api";
import { inventoryItemSchema, inventoryQuerySchema, inventorySummarySchema } from "@trunkwatch/api/inventory";
import { KIND_IDS, KINDS } from "@trunkwatch/passport/kinds";
import type { Feature, Services } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { connectionPath } from "./connection-path.ts";
import { csvRows } from "./csv.ts";
import { inventoryCsvRows, listInventory, summarizeInventory } from "./inventory.ts";
import { listReadings } from "./list.ts";
import { poolsByLink } from "./pool-links.ts";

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
          async ({ query }, reply) =>
            sendCsv(reply, path, csvRows(kind, (await listReadings(network, kind, query, clock.now())).items)),
        );
      }
      api.get(
        "/cac-pools/links",
        operation("viewer", "The links that have the fullest CAC pools, each with all its pools", {
          querystring: poolLinksQuerySchema,
          response: { 200: poolLinksSchema },
        }),
        async ({ query }) => ({ items: await poolsByLink(network, query, clock.now()) }),
      );
      api.get(
        "/pors-connections/path",
        operation("viewer", "The trunks that a PORS connection crosses, in order from one end", {
          querystring: connectionPathQuerySchema,
          response: { 200: connectionPathSchema },
        }),
        ({ query }) => connectionPath(network, query, clock.now()),
      );
      api.get(
        "/inventory",
        operation("viewer", "Every fitted card, with its product code, serial number and software", {
          querystring: inventoryQuerySchema,
          response: { 200: listOf(inventoryItemSchema) },
        }),
        ({ query }) => listInventory(network, query, clock.now()),
      );
      api.get(
        "/inventory.csv",
        operation("viewer", "The inventory as CSV", {
          querystring: inventoryQuerySchema.omit({ limit: true, offset: true }),
        }),
        async ({ query }, reply) =>
          sendCsv(reply, "inventory", inventoryCsvRows((await listInventory(network, query, clock.now())).items)),
      );
      api.get(
        "/inventory/summary",
        operation("viewer", "Cards by type and role, and switches by software version", {
          querystring: inventoryQuerySchema.pick({ switchId: true, tag: true }),
          response: { 200: inventorySummarySchema },
        }),
        ({ query }) => summarizeInventory(network.all(query), clock.now()),
      );
    },
  };
}
