import { type List, listOf } from "@trunkwatch/api";
import {
  type Availability,
  type AvailabilitySelection,
  type AvailabilitySubject,
  availabilityQuerySchema,
  availabilitySchema,
  type Outage,
  outageQuerySchema,
  outageSchema,
  reportQuerySchema,
  reportSchema,
  subjectTitle,
} from "@trunkwatch/api/availability";
import type { CsvCell } from "@trunkwatch/api/csv";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { Ranking, sortKeyOf } from "../readings/index.ts";
import { type CsvLayout, ITEM_CSV, itemOf, OUTAGE_CSV, outagesOf } from "./figures.ts";
import { buildReport } from "./report.ts";
import { periodOf, survey } from "./survey.ts";

interface Paging<Row> {
  sort: keyof Row & string;
  order: "asc" | "desc";
  offset: number;
  limit: number;
}

async function pageOf<Row extends AvailabilitySubject>(
  rows: AsyncIterable<Row>,
  { sort, order, offset, limit }: Paging<Row>,
): Promise<List<Row>> {
  const ranking = new Ranking<Row>(offset + limit, order);
  for await (const row of rows) ranking.offer(sort === "name" ? subjectTitle(row) : sortKeyOf(sort, row[sort]), row);
  return { items: ranking.items().slice(offset), total: ranking.total };
}

async function* csvRows<Row>({ header, cells }: CsvLayout<Row>, rows: AsyncIterable<Row>): AsyncGenerator<CsvCell[]> {
  yield header;
  for await (const row of rows) yield cells(row);
}

export function availabilityRoutes(api: Api, services: Services): void {
  async function* items(selection: AvailabilitySelection): AsyncGenerator<Availability> {
    for await (const account of survey(services, selection)) yield itemOf(account);
  }

  async function* outages(selection: AvailabilitySelection): AsyncGenerator<Outage> {
    for await (const account of survey(services, selection)) yield* outagesOf(account);
  }

  /** Refuses a bad selection while an error can still be sent in place of the file. */
  function checked(selection: AvailabilitySelection): AvailabilitySelection {
    periodOf(selection, services.clock.now());
    if (selection.switchId) services.network.get(selection.switchId);
    return selection;
  }

  api.get(
    "/availability",
    operation("viewer", "Time up, down, in maintenance and not watched, worst first", {
      querystring: availabilityQuerySchema,
      response: { 200: listOf(availabilitySchema) },
    }),
    ({ query }) => pageOf(items(checked(query)), query),
  );

  api.get(
    "/availability.csv",
    operation("viewer", "Availability as CSV", { querystring: availabilityQuerySchema }),
    ({ query }, reply) => sendCsv(reply, "availability", csvRows(ITEM_CSV, items(checked(query)))),
  );

  api.get(
    "/availability/outages",
    operation("viewer", "Each outage in a period", {
      querystring: outageQuerySchema,
      response: { 200: listOf(outageSchema) },
    }),
    ({ query }) =>
      pageOf(outages(checked(query)), {
        ...query,
        sort: query.sort ?? "startedAt",
        order: query.sort ? query.order : "desc",
      }),
  );

  api.get(
    "/availability/outages.csv",
    operation("viewer", "Outages as CSV", { querystring: outageQuerySchema }),
    ({ query }, reply) => sendCsv(reply, "outages", csvRows(OUTAGE_CSV, outages(checked(query)))),
  );

  api.get(
    "/availability/report",
    operation("viewer", "A month's availability for the network, a tag or a customer", {
      querystring: reportQuerySchema,
      response: { 200: reportSchema },
    }),
    ({ query }) => buildReport(services, query),
  );
}
