import type { Basis, Routing } from "@trunkwatch/api/planning";
import type { Graph } from "@trunkwatch/passport";
import {
  buildMesh,
  buildPnniMesh,
  findNode,
  type Mesh,
  type MeshNode,
  type Steps,
} from "@trunkwatch/passport/planning";
import type { Network } from "../../network/snapshots/network.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { recentGraphOf } from "../map/index.ts";
import { basisOf } from "./basis.ts";
import type { Planner } from "./workload.ts";

const PORS: Routing = { routing: "pors", serviceCategory: "cbr" };

export const deniesTandem = (view: SwitchView): boolean =>
  view.readings("route").some(({ tandemTraffic }) => tandemTraffic === "denied");

export const restrictsTransit = (view: SwitchView): boolean =>
  view.readings("pnniNode").some(({ restrictTransit }) => restrictTransit);

export function meshOver(graph: Graph, network: Network, { routing, serviceCategory }: Routing): Steps<Mesh> {
  const closed = network.all().filter(routing === "pnni" ? restrictsTransit : deniesTandem);
  const closedIds = new Set(closed.map(({ id }) => id));
  return routing === "pnni"
    ? buildPnniMesh(graph, serviceCategory, (id) => network.find(id)?.readings("cacPool") ?? [], closedIds)
    : buildMesh(graph, closedIds);
}

export async function meshOf(
  { network, clock, workload }: Planner,
  routing = PORS,
): Promise<{ mesh: Mesh; basis: Basis }> {
  const now = clock.now();
  const graph = await recentGraphOf(network, now);
  const basis = basisOf(network.all(), routing.routing === "pnni" ? ["signalling", "cacPool"] : ["trunk"], now);
  await workload.pause();
  return { mesh: await workload.finish(meshOver(graph, network, routing)), basis };
}

/** UBR books no bandwidth, so CAC does not refuse it for its rate. */
export const bookedRate = ({ routing, serviceCategory }: Routing, bps: number): number =>
  routing === "pnni" && serviceCategory === "ubr" ? 0 : bps;

export function nodeNamed(mesh: Mesh, field: string, name: string): MeshNode {
  const node = findNode(mesh, name);
  if (!node) throw invalidField(field, `There is no ${mesh.routing === "pnni" ? "polled " : ""}node "${name}"`);
  return node;
}
