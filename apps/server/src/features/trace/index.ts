import type { BaseRow } from "@trunkwatch/api";
import { type CircuitTrace, traceQuerySchema, traceSchema } from "@trunkwatch/api/trace";
import { type Placed, traceCircuit } from "@trunkwatch/passport";
import type { Feature, Services } from "../../network/services.ts";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { operation } from "../../platform/http/api.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { type ServiceCatalog, serviceCatalog } from "../services/index.ts";

function trace({ map }: ServiceCatalog, network: Network, view: SwitchView, name: string, now: number): CircuitTrace {
  const found = traceCircuit(map.directory, view.id, name);
  if (!found) throw new HttpError(404, `${view.name} has no circuit ${name}`);
  const rowOf = ({ on, kind, reading }: Placed): BaseRow => network.get(on.switchId).row(kind, reading, now);
  const hops = found.hops.map(({ stop, failedCarrier, ...rest }) => ({
    ...rowOf(stop),
    ...rest,
    failedCarrier: failedCarrier && rowOf(failedCarrier),
  }));
  return { ...found, hops };
}

export function traceFeature(services: Services): Feature {
  const { network, clock } = services;
  const catalog = serviceCatalog(services);
  return {
    routes(api) {
      api.get(
        "/circuits/trace",
        operation("viewer", "Follow a circuit across the network", {
          querystring: traceQuerySchema,
          response: { 200: traceSchema },
        }),
        async ({ query }) => {
          await catalog.settled();
          return trace(catalog, network, network.get(query.switchId), query.name, clock.now());
        },
      );
    },
  };
}
