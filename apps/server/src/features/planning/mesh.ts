import type { Basis } from "@trunkwatch/api/planning";
import { buildMesh, findNode, type Mesh, type MeshNode } from "@trunkwatch/passport/planning";
import type { Network } from "../../network/snapshots/network.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { graphOf } from "../map/index.ts";
import { basisOf } from "./basis.ts";

export function meshOf(network: Network, now: number): { mesh: Mesh; basis: Basis } {
  const views = network.all();
  const closed = views.filter((view) => view.readings("route").some((route) => route.tandemTraffic === "denied"));
  return {
    mesh: buildMesh(graphOf(network, now), new Set(closed.map(({ id }) => id))),
    basis: basisOf(views, ["trunk"], now),
  };
}

export function nodeNamed(mesh: Mesh, field: string, name: string): MeshNode {
  const node = findNode(mesh, name);
  if (!node) throw invalidField(field, `There is no node "${name}"`);
  return node;
}
