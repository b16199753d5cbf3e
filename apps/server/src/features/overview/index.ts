import { type Overview, overviewQuerySchema, overviewSchema } from "@trunkwatch/api";
import { HEALTHS } from "@trunkwatch/passport/kinds";
import type { Feature, Services } from "../../network/services.ts";
import type { Network, SwitchFilter } from "../../network/snapshots/network.ts";
import { noHealthCounts } from "../../network/snapshots/switch-view.ts";
import { operation } from "../../platform/http/api.ts";
import { listReadings } from "../readings/index.ts";
import { COMPONENT_KINDS } from "../switches/index.ts";
import { listTrouble } from "./trouble.ts";

function overviewOf(network: Network, scope: SwitchFilter, limit: number, now: number): Overview {
  const views = network.all(scope);
  const switches = { pending: 0, reachable: 0, unreachable: 0, paused: 0 };
  for (const view of views) switches[view.reachability]++;

  const counts: Overview["counts"] = {};
  let staleReadings = 0;
  for (const kind of COMPONENT_KINDS) {
    const total = noHealthCounts();
    for (const view of views) {
      const ofSwitch = view.counts(kind);
      for (const health of HEALTHS) total[health] += ofSwitch[health];
      staleReadings += view.staleCount(kind, now);
    }
    counts[kind] = total;
  }

  const highest = { ...scope, limit, order: "desc", stale: false } as const;
  return {
    switches,
    counts,
    staleReadings,
    trouble: listTrouble(views, limit, now),
    busiestTrunks: listReadings(
      network,
      "trunk",
      { ...highest, sort: "utilizationPercent", filter: ["utilizationPercent>=0"] },
      now,
    ),
    fullestPools: listReadings(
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
