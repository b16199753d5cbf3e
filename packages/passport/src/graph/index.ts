export interface Visit<Node> {
  hops: number;
  /** Null at the start. */
  previous: Node | null;
}

/** Every node that can be reached from `start`, nearest first. */
export function breadthFirst<Node>(start: Node, neighboursOf: (node: Node) => Iterable<Node>): Map<Node, Visit<Node>> {
  const visits = new Map<Node, Visit<Node>>([[start, { hops: 0, previous: null }]]);
  for (const [node, { hops }] of visits) {
    for (const next of neighboursOf(node)) if (!visits.has(next)) visits.set(next, { hops: hops + 1, previous: node });
  }
  return visits;
}
