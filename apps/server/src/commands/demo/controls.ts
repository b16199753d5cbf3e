import { type Demo, demoNodeParamsSchema, demoSchema, demoTrunkParamsSchema } from "@trunkwatch/api/demo";
import type { Network, RunningNetwork } from "@trunkwatch/simulator";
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
    })),
    trunks: network.trunks.map((trunk) => ({ ...trunk, failed: network.isFailed(trunk.id) })),
    historyFilled: historyFilled(),
  });

  function act(known: readonly string[], what: string, target: string, action: "fail" | "restore" | "reboot"): Demo {
    if (!known.includes(target.toUpperCase())) throw new HttpError(404, `The demo network has no ${what} ${target}`);
    network[action](target);
    return describe();
  }

  const [names, ids] = [network.nodes.map(({ name }) => name), network.trunks.map(({ id }) => id)];
  const response = { 200: demoSchema };
  return () => ({
    routes(api) {
      api.get("/demo", operation("viewer", "The simulated nodes and trunks", { response }), describe);
      api.post(
        "/demo/trunks/:id/:action",
        operation("operator", "Cut or mend a simulated trunk's line", { params: demoTrunkParamsSchema, response }),
        ({ params }) => act(ids, "trunk", params.id, params.action),
      );
      api.post(
        "/demo/nodes/:name/:action",
        operation("operator", "Power a simulated node off or on, or restart it", {
          params: demoNodeParamsSchema,
          response,
        }),
        ({ params }) => act(names, "node", params.name, params.action),
      );
    },
  });
}
