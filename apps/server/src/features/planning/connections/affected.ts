import type { FailureReply } from "@trunkwatch/api/planning-failure";
import { compareNames } from "@trunkwatch/passport/kinds";
import { type Mesh, type MeshNode, PathIndex, REROUTE_OUTCOMES, type Reroute } from "@trunkwatch/passport/planning";
import { crossing } from "@trunkwatch/passport/services";
import type { Services } from "../../../network/services.ts";
import { serviceCatalog } from "../../services/index.ts";
import { type KnownConnection, knownConnection } from "./known.ts";

const MOST_LISTED = 1000;

/** Those that end on any of the nodes, or leave one by a trunk. */
export async function connectionsAt(
  services: Services,
  mesh: Mesh,
  nodes: readonly MeshNode[],
): Promise<KnownConnection[]> {
  const catalog = serviceCatalog(services);
  await catalog.settled();
  const keys = new Set(nodes.flatMap(({ id, switchId }) => [crossing(id), switchId ?? ""]));
  const found = new Set([...keys].flatMap((key) => [...catalog.map.register.under(key)]));
  const index = new PathIndex(mesh);
  return [...found].flatMap((service) => knownConnection(services.network, index, service) ?? []);
}

const goesDown = ({ after, outcome }: Reroute): boolean => !after && outcome !== "unknown";

export function describeReroutes(reroutes: readonly Reroute<KnownConnection>[]): FailureReply["connections"] {
  const sorted = reroutes.toSorted(
    (a, b) =>
      Number(goesDown(b)) - Number(goesDown(a)) ||
      Number(a.connection.ref.label === null) - Number(b.connection.ref.label === null) ||
      REROUTE_OUTCOMES.indexOf(a.outcome) - REROUTE_OUTCOMES.indexOf(b.outcome) ||
      compareNames(a.connection.ref.nodeId, b.connection.ref.nodeId) ||
      compareNames(a.connection.ref.name, b.connection.ref.name),
  );
  return {
    items: sorted.slice(0, MOST_LISTED).map(({ connection, ...reroute }) => ({ ...connection.ref, ...reroute })),
    total: reroutes.length,
    down: reroutes.filter(goesDown).length,
    rerouted: reroutes.filter(({ after }) => after).length,
  };
}
