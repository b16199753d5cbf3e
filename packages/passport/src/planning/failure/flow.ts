import { breadthFirst } from "../../graph/index.ts";
import type { Arc, MeshNode } from "../mesh.ts";
import type { Steps } from "./types.ts";

export interface Flow {
  total: number;
  /** What each arc carries. */
  loads: Map<Arc, number>;
}

type Step = { arc: Arc; undo: Arc | undefined; room: number };

/** The most that can go from one node to another over all routes together, up to `wanted` (Edmonds-Karp). */
export function* mostFlow(from: MeshNode, to: MeshNode, roomOf: (arc: Arc) => number, wanted = Infinity): Steps<Flow> {
  const loads = new Map<Arc, number>();
  const used = new Map<number, Arc>();
  const loadOf = (arc: Arc): number => loads.get(arc) ?? 0;

  /** Sending against an earlier load takes that load back, and needs no room. */
  function stepOver(arc: Arc): Step {
    const back = used.get(arc.index ^ 1);
    return back && loadOf(back) > 0
      ? { arc, undo: back, room: loadOf(back) }
      : { arc, undo: undefined, room: roomOf(arc) - loadOf(arc) };
  }

  function augmentingPath(): Step[] {
    const openSteps = ({ arcs }: MeshNode): Step[] => arcs.map(stepOver).filter(({ room }) => room > 0);
    let arrived = false;
    const visits = breadthFirst(from, (node) => {
      const next = arrived ? [] : openSteps(node).map(({ arc }) => arc.far.node);
      arrived ||= next.includes(to);
      return next;
    });
    const steps: Step[] = [];
    for (let node = to; ; ) {
      const previous = visits.get(node)?.previous;
      const step = previous && openSteps(previous).find(({ arc }) => arc.far.node === node);
      if (!step) return steps;
      steps.push(step);
      node = previous;
    }
  }

  let total = 0;
  while (total < wanted) {
    const steps = augmentingPath();
    if (steps.length === 0) break;
    const amount = Math.min(wanted - total, ...steps.map(({ room }) => room));
    for (const { arc, undo } of steps) {
      loads.set(undo ?? arc, undo ? loadOf(undo) - amount : loadOf(arc) + amount);
      used.set(arc.index, arc);
    }
    total += amount;
    yield;
  }
  return { total, loads };
}
