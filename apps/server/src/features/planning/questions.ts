import type { PageQuery } from "@trunkwatch/api";
import type { PathReply, PathRequest } from "@trunkwatch/api/planning";
import type { FailureReply, FailureRequest, SinglePoints } from "@trunkwatch/api/planning-failure";
import type { FitReply, FitRequest } from "@trunkwatch/api/planning-fit";
import {
  checkFit,
  findPath,
  findTrunk,
  type Inventory,
  singlePoints,
  TooComplex,
  UnanswerableFit,
  whatIf,
} from "@trunkwatch/passport/planning";
import type { Services } from "../../network/services.ts";
import type { Network } from "../../network/snapshots/network.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { basisOf } from "./basis.ts";
import { connectionsAt, describeReroutes } from "./connections/affected.ts";
import { bookedRate, meshOf, nodeNamed } from "./mesh.ts";
import type { Planner } from "./workload.ts";

const PNNI_NOTE =
  "An estimate among polled nodes, by admin weight and the bandwidth available in CAC pools. " +
  "PNNI may know other nodes and links, and routes on what was last advertised.";

export async function pathFor(planner: Planner, { from, to, ...request }: PathRequest): Promise<PathReply> {
  const { mesh, basis } = await meshOf(planner, request);
  const rates = { txBps: bookedRate(request, request.txBps), rxBps: bookedRate(request, request.rxBps) };
  try {
    const ends = [nodeNamed(mesh, "from", from), nodeNamed(mesh, "to", to)] as const;
    const answer = await planner.workload.finish(findPath(mesh, ...ends, { ...request, ...rates }));
    return { ...answer, notes: request.routing === "pnni" ? [PNNI_NOTE, ...answer.notes] : answer.notes, basis };
  } catch (error) {
    throw error instanceof TooComplex ? new HttpError(422, error.message) : error;
  }
}

export function fitFor({ network, clock }: Services, { switchId, ...request }: FitRequest): FitReply {
  const view = network.find(switchId);
  if (!view) throw invalidField("switchId", "There is no such switch");
  try {
    const answer = checkFit({ pools: view.readings("cacPool"), atmInterfaces: view.readings("atmInterface") }, request);
    return { ...answer, basis: basisOf([view], ["cacPool"], clock.now()) };
  } catch (error) {
    throw error instanceof UnanswerableFit ? invalidField(error.field, error.message) : error;
  }
}

export async function failureFor(planner: Planner, request: FailureRequest): Promise<FailureReply> {
  const { workload } = planner;
  const { mesh, basis } = await meshOf(planner, request);
  const trunks = request.links.map((id) => {
    const trunk = findTrunk(mesh, id);
    if (!trunk)
      throw invalidField(
        "links",
        `There is no ${request.routing === "pnni" ? "PNNI link" : "trunk"} "${id}" between two nodes`,
      );
    return trunk;
  });
  const nodes = request.nodes.map((name) => nodeNamed(mesh, "nodes", name));
  const outage = { links: new Set(trunks.map(({ link }) => link)), nodes: new Set(nodes) };
  const touched = [...trunks, ...nodes.flatMap(({ arcs }) => arcs)].flatMap(({ near, far }) => [near.node, far.node]);
  const connections = request.routing === "pors" ? await connectionsAt(planner, mesh, [...nodes, ...touched]) : [];
  const known = { connections, rateBps: bookedRate(request, request.rateBps) };
  const { reroutes, ...answer } = await workload.finish(whatIf(mesh, outage, request.minimize, known));
  return { ...answer, connections: describeReroutes(reroutes), basis };
}

function inventoryOf(network: Network): Inventory {
  return {
    circuitsOn: ({ switchId }) => network.find(switchId ?? "")?.readings("circuit").length ?? 0,
    processorOf({ switchId }, { port, atmConnection }) {
      const atmInterface = atmConnection?.split(" ")[0] ?? "";
      const onPort = port ?? network.find(switchId ?? "")?.reading("atmInterface", atmInterface)?.port;
      return onPort?.match(/^Lp\/\d+/i)?.[0] ?? null;
    },
  };
}

export async function singlePointsFor(planner: Planner, { offset, limit }: PageQuery): Promise<SinglePoints> {
  const { mesh, basis } = await meshOf(planner);
  const points = await planner.workload.finish(singlePoints(mesh, inventoryOf(planner.network)));
  return { items: points.slice(offset, offset + limit), total: points.length, basis };
}
