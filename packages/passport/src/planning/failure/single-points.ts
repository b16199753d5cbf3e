import type { Trunk } from "../../topology/types.ts";
import { type Arc, isInService, type Mesh, type MeshNode, refOf } from "../mesh.ts";
import { Cuts } from "./cuts.ts";
import { nodeRef } from "./outage.ts";
import type { SinglePoint, Steps } from "./types.ts";

/** What the mesh does not know of a switch. */
export interface Inventory {
  circuitsOn(node: MeshNode): number;
  /** The logical processor that the trunk's port is on. */
  processorOf(node: MeshNode, trunk: Trunk): string | null;
}

function trunksByProcessor(node: MeshNode, inventory: Inventory): Map<string, Arc[]> {
  const groups = new Map<string, Arc[]>();
  for (const arc of node.arcs.filter(isInService)) {
    const processor = arc.near.trunk && inventory.processorOf(node, arc.near.trunk);
    if (processor) groups.set(processor, [...(groups.get(processor) ?? []), arc]);
  }
  return groups;
}

/**
 * The trunks, processors and nodes whose failure alone would cut other nodes off. The most nodes first, then circuits.
 * Its time grows with the network and the length of the answer.
 */
export function* singlePoints(mesh: Mesh, inventory: Inventory): Steps<SinglePoint[]> {
  const cuts = new Cuts(mesh);
  yield;
  const points: SinglePoint[] = [];
  function add(point: Pick<SinglePoint, "type" | "node" | "component">, arcs: Arc[], lost: MeshNode[]): void {
    const circuits = lost.reduce((sum, node) => sum + inventory.circuitsOn(node), 0);
    if (lost.length > 0) points.push({ ...point, trunks: arcs.map(refOf), cutOff: lost.map(nodeRef), circuits });
  }

  const lostWithTrunk = new Map<Arc["link"], MeshNode[]>();
  for (const arc of mesh.trunks.filter(isInService)) {
    const lost = cuts.lostWithTrunks([arc]);
    lostWithTrunk.set(arc.link, lost);
    add({ type: "trunk", node: null, component: null }, [arc], lost);
    yield;
  }
  for (const node of mesh.nodes) {
    const arcs = node.arcs.filter(isInService);
    if (arcs.length < 2) continue;
    add({ type: "node", node: nodeRef(node), component: null }, arcs, cuts.lostWithNode(node));
    for (const [component, shared] of trunksByProcessor(node, inventory)) {
      // It is news only where trunks that seem to back each other up share it.
      const lost = shared.length > 1 ? cuts.lostWithTrunks(shared) : [];
      const lostAnyway = new Set(shared.flatMap(({ link }) => lostWithTrunk.get(link) ?? []));
      if (lost.some((one) => !lostAnyway.has(one)))
        add({ type: "processor", node: nodeRef(node), component }, shared, lost);
    }
    yield;
  }
  return points.sort((a, b) => b.cutOff.length - a.cutOff.length || b.circuits - a.circuits);
}
