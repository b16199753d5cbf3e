import { type Overview, overviewQuerySchema, overviewSchema } from "@trunkwatch/api";
import type { Feature, Services } from "../../network/services.ts";
import type { Network, SwitchFilter } from "../../network/snapshots/network.ts";
import { operation } from "../../platform/http/api.ts";
import { listReadings } from "../readings/index.ts";
import { countAll } from "./counts.ts";
import { listTrouble } from "./trouble.ts";

async function overviewOf(network: Network, scope: SwitchFilter, limit: number, now: number): Promise<Overview> {
  const views = network.all(scope);
  const highest = { ...scope, limit, order: "desc", stale: false } as const;
  return {
    ...countAll(views, now),
    trouble: await listTrouble(views, limit, now),
    busiestTrunks: await listReadings(
      network,
      "trunk",
      { ...highest, sort: "utilizationPercent", filter: ["utilizationPercent>=0"] },
      now,
    ),
    fullestPools: await listReadings(
      network,
      "cacPool",
      { ...highest, sort: "usedPercent", filter: ["usedPercent>=0"] },
      now,
    ),
  };
}

export function overviewFeature({ network, clock }: Services): Feature {
  return {
    routes(api) {
      api.get(
        "/overview",
        operation("viewer", "What is broken, busy and full", {
          querystring: overviewQuerySchema,
          response: { 200: overviewSchema },
        }),
        ({ query }) => overviewOf(network, query, query.limit, clock.now()),
      );
    },
  };
}
