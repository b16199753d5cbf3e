import { pageQuerySchema } from "@trunkwatch/api";
import { pathReplySchema, pathRequestSchema } from "@trunkwatch/api/planning";
import { failureReplySchema, failureRequestSchema, singlePointsSchema } from "@trunkwatch/api/planning-failure";
import { fitReplySchema, fitRequestSchema } from "@trunkwatch/api/planning-fit";
import { forecastQuerySchema, forecastsSchema } from "@trunkwatch/api/planning-forecast";
import { usageQuerySchema, usageSchema } from "@trunkwatch/api/planning-usage";
import type { Feature, Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { DAY, SECOND } from "../../platform/runtime/clock.ts";
import { addBestRoutes } from "./connections/best-routes.ts";
import { csvOf, FORECAST_COLUMNS, USAGE_COLUMNS } from "./csv.ts";
import { Digests } from "./digests.ts";
import { forecastsFor } from "./forecasts.ts";
import { failureFor, fitFor, pathFor, singlePointsFor } from "./questions.ts";
import { routeChangesJob } from "./routes/job.ts";
import { addRouteMatrix } from "./routes/matrix.ts";
import { forgetChanges } from "./routes/store.ts";
import { usageFor } from "./usage.ts";
import { recordUse, UseRecords } from "./usage-store.ts";
import { type Planner, Workload } from "./workload.ts";

export { saveUse } from "./usage-store.ts";

const HISTORY_BUDGET_MS = 2 * SECOND;
const UNPAGED = { limit: true, offset: true } as const;
const EVERY_ROW = { limit: Infinity, offset: 0 };

/** They only compute, so a viewer may POST them. */
function addQuestions(api: Api, planner: Planner): void {
  api.post(
    "/paths",
    operation("viewer", "The route that a new path would take, or what prevents one", {
      body: pathRequestSchema,
      response: { 200: pathReplySchema },
    }),
    ({ body }) => pathFor(planner, body),
  );
  api.post(
    "/planning/fit",
    operation("viewer", "Whether CAC would take a new connection", {
      body: fitRequestSchema,
      response: { 200: fitReplySchema },
    }),
    ({ body }) => fitFor(planner, body),
  );
  api.post(
    "/planning/failure",
    operation("viewer", "What would follow if trunks or nodes failed", {
      body: failureRequestSchema,
      response: { 200: failureReplySchema },
    }),
    ({ body }) => planner.workload.admit(() => failureFor(planner, body)),
  );
}

function addReports(api: Api, planner: Planner): void {
  const { workload } = planner;
  const digests = new Digests(planner);
  const records = new UseRecords(planner.db);
  api.get(
    "/planning/single-points",
    operation("viewer", "Single points of failure, worst first", {
      querystring: pageQuerySchema,
      response: { 200: singlePointsSchema },
    }),
    ({ query }) => workload.admit(() => singlePointsFor(planner, query)),
  );
  api.get(
    "/planning/forecasts",
    operation("viewer", "When pools and trunks will be full, and their 95th percentiles", {
      querystring: forecastQuerySchema,
      response: { 200: forecastsSchema },
    }),
    ({ query }) => workload.admit(() => forecastsFor(planner, digests, query, HISTORY_BUDGET_MS)),
  );
  api.get(
    "/planning/forecasts.csv",
    operation("viewer", "Forecasts as CSV", { querystring: forecastQuerySchema.omit(UNPAGED) }),
    async ({ query }, reply) => {
      const { items } = await workload.admit(() =>
        forecastsFor(planner, digests, { ...query, ...EVERY_ROW }, Infinity),
      );
      return sendCsv(reply, "forecasts", csvOf(items, FORECAST_COLUMNS));
    },
  );
  api.get(
    "/planning/usage",
    operation("viewer", "Circuits by when they last carried traffic", {
      querystring: usageQuerySchema,
      response: { 200: usageSchema },
    }),
    ({ query }) => workload.admit(() => usageFor(planner, records, query)),
  );
  api.get(
    "/planning/usage.csv",
    operation("viewer", "Circuit usage as CSV", { querystring: usageQuerySchema.omit(UNPAGED) }),
    async ({ query }, reply) => {
      const { items } = await workload.admit(() => usageFor(planner, records, { ...query, ...EVERY_ROW }));
      return sendCsv(reply, "circuit-usage", csvOf(items, USAGE_COLUMNS));
    },
  );
}

export function planningFeature(services: Services): Feature {
  const planner = { ...services, workload: new Workload(services.stopping) };
  return {
    pollStep: recordUse,
    expire: (now) => forgetChanges(services.db, now - services.settings.hourlyHistoryDays * DAY),
    jobs: [routeChangesJob(planner)],
    routes(api) {
      addRouteMatrix(api, planner);
      addBestRoutes(api, planner);
      addQuestions(api, planner);
      addReports(api, planner);
    },
  };
}
