import {
  type Demo,
  demoCostSchema,
  demoNodeParamsSchema,
  demoNodeQuerySchema,
  demoSchema,
  demoTrunkParamsSchema,
  demoTrunkQuerySchema,
} from "@trunkwatch/api/demo";
import { FaultError, type Network, type RunningNetwork } from "@trunkwatch/simulator";
import type { FeatureFactory } from "../../network/services.ts";
import { operation } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";

export function demoControls(network: Network, running: RunningNetwork, historyFilled: () => boolean): FeatureFactory {
  const describe = (): Demo => ({
    nodes: running.nodes.map(({ name, host, port, community }) => ({
      name,
      host,
      port,
      community,
      failed: network.isFailed(name),
      faults: network.faultsOf(name),
    })),
    trunks: network.trunks.map((trunk) => ({
      ...trunk,
      failed: network.isFailed(trunk.id),
      faults: network.faultsOf(trunk.id),
    })),
    historyFilled: historyFilled(),
  });

  function change(known: readonly string[], what: string, target: string, apply: () => void): Demo {
    if (!known.includes(target.toUpperCase())) throw new HttpError(404, `The demo network has no ${what} ${target}`);
    try {
      apply();
    } catch (error) {
      throw error instanceof FaultError ? new HttpError(400, error.message) : error;
    }
    return describe();
  }

  const [names, ids] = [network.nodes.map(({ name }) => name), network.trunks.map(({ id }) => id)];
  const response = { 200: demoSchema };
  return () => ({
    routes(api) {
      api.get("/demo", operation("viewer", "The simulated nodes and trunks", { response }), describe);
      api.post(
        "/demo/trunks/:id/:action",
        operation("operator", "Fail or restore a simulated trunk's line", {
          params: demoTrunkParamsSchema,
          querystring: demoTrunkQuerySchema,
          response,
        }),
        ({ params: { id, action }, query }) => change(ids, "trunk", id, () => network[action](id, query)),
      );
      api.put(
        "/demo/trunks/:id/cost",
        operation("operator", "Provision a simulated trunk's cost", {
          params: demoTrunkParamsSchema.pick({ id: true }),
          body: demoCostSchema,
          response,
        }),
        ({ params: { id }, body }) => change(ids, "trunk", id, () => network.setCost(id, body.cost)),
      );
      api.post(
        "/demo/nodes/:name/:action",
        operation("operator", "Power a simulated node off or on, restart it, or fail or restore a part of it", {
          params: demoNodeParamsSchema,
          querystring: demoNodeQuerySchema,
          response,
        }),
        ({ params: { name, action }, query }) =>
          change(names, "node", name, () =>
            action === "reboot" ? network.reboot(name) : network[action](name, query),
          ),
      );
    },
  });
}
