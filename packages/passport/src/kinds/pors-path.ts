/** A trunk of a path, named at the node that the path leaves by it. */
export interface PathHop {
  node: string;
  trunk: string;
}

/** The trunks of a node, by its name in capitals. Undefined for a node that is not polled. */
export type TrunksOf = (
  node: string,
) => readonly { name: string; remoteNode: string | null; remoteComponent: string | null }[] | undefined;

export interface OrderedPath {
  hops: PathHop[];
  /** False where so many nodes are not polled that the hops could be in another order. */
  certain: boolean;
}

/** Asks the trunk's own node, or else the nodes that may be at its far end. */
function farNodeOf({ node, trunk }: PathHop, candidates: readonly string[], trunksOf: TrunksOf): string | undefined {
  const reported = trunksOf(node)?.find(({ name }) => name === trunk)?.remoteNode;
  const facesIt = (other: string): boolean =>
    trunksOf(other)?.some((end) => end.remoteNode === node && end.remoteComponent === trunk) ?? false;
  return reported ?? candidates.find(facesIt);
}

/**
 * Puts a connection's trunks in order from the node `from`. The switch lists them sorted by name, so each trunk is
 * followed to its far node. Runs of hops that cannot be joined go between the first run and the one that ends at `to`.
 */
export function orderPath(
  from: string,
  to: string | null,
  trunks: readonly PathHop[],
  trunksOf: TrunksOf,
): OrderedPath {
  const nodes = [...trunks.map(({ node }) => node), ...(to ? [to] : [])];
  const farNodes = new Map(trunks.map((hop) => [hop, farNodeOf(hop, nodes, trunksOf)]));
  const left = new Set(trunks);
  const runFrom = (node: string | undefined): PathHop[] => {
    const hop = [...left].find((candidate) => candidate.node === node);
    return hop && left.delete(hop) ? [hop, ...runFrom(farNodes.get(hop))] : [];
  };

  const first = runFrom(from.toUpperCase());
  const runs: PathHop[][] = [];
  while (left.size > 0) {
    const reached = new Set([...left].map((hop) => farNodes.get(hop)));
    const start = [...left].find(({ node }) => !reached.has(node)) ?? [...left][0];
    runs.push(runFrom(start?.node));
  }
  const arrives = (run: PathHop[]): boolean => run.some((hop) => farNodes.get(hop) === to);
  const between = runs.filter((run) => !arrives(run));
  return { hops: [...first, ...between.flat(), ...runs.filter(arrives).flat()], certain: between.length <= 1 };
}

/** `OTTAWA Trk/1 → TORONTO Trk/2 → HALIFAX` */
export function pathText(hops: readonly PathHop[], to: string | null): string {
  return [...hops.map(({ node, trunk }) => `${node} ${trunk}`), ...(to ? [to] : [])].join(" → ");
}
