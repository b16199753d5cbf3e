import {
  type Area,
  type MapViewQuery,
  MOST_NODES_SHOWN,
  type Topology,
  type TopologyNode,
} from "@trunkwatch/api/topology";

/** About as many as have room for their names on a screen. */
const MOST_CLUSTERS = 70;
/** While no more than this many nodes are down or end a failed link, each is shown by itself. */
const MOST_SINGLED_OUT = 40;

export function areaOf(nodes: readonly TopologyNode[]): Area {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of nodes) {
    area.left = Math.min(area.left, x);
    area.top = Math.min(area.top, y);
    area.right = Math.max(area.right, x);
    area.bottom = Math.max(area.bottom, y);
  }
  return area;
}

/** By the finest grid that gives few enough groups. Its sizes are fixed, so that panning moves no cluster. */
function byCell(nodes: readonly TopologyNode[]): TopologyNode[][] {
  if (nodes.length === 0) return [];
  const { left, top, right, bottom } = areaOf(nodes);
  const finest = Math.max(1, right - left, bottom - top) / MOST_CLUSTERS;
  for (let step = Math.floor(2 * Math.log2(finest)); ; step++) {
    const size = 2 ** (step / 2);
    const cells = new Map<number, TopologyNode[]>();
    for (const node of nodes) {
      // Cells are twice as wide as they are tall, as names are.
      const key = Math.floor(node.y / size) * 2 ** 26 + Math.floor(node.x / size / 2);
      if (!cells.get(key)?.push(node)) cells.set(key, [node]);
      if (cells.size > MOST_CLUSTERS) break;
    }
    if (cells.size <= MOST_CLUSTERS) return [...cells.values()];
  }
}

function singledOut(
  { nodes, links }: Topology,
  linksDown: Topology["links"],
  inView: (node: TopologyNode) => boolean,
  show: readonly string[],
): Set<string | null> {
  const endsOf = (some: Topology["links"]): (string | null)[] =>
    some.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId));
  const asked = new Set(show);
  const failedEnds = new Set(endsOf(linksDown));
  const down = nodes.filter((node) => inView(node) && node.health === "down");
  const hit = nodes.filter((node) => inView(node) && (node.health === "down" || failedEnds.has(node.id)));
  const trouble = [hit, down].find(({ length }) => length <= MOST_SINGLED_OUT) ?? [];
  const askedLinks = asked.size > 0 ? links.filter(({ id }) => asked.has(id)) : [];
  return new Set([...asked, ...endsOf(askedLinks), ...trouble.map(({ id }) => id)]);
}

/** Puts every node in one group. A group of one is shown as itself. */
export function groupsOf(topology: Topology, linksDown: Topology["links"], query: MapViewQuery): TopologyNode[][] {
  const { left = -Infinity, top = -Infinity, right = Infinity, bottom = Infinity } = query;
  const inView = ({ x, y }: TopologyNode): boolean => x >= left && x <= right && y >= top && y <= bottom;
  const apart = singledOut(topology, linksDown, inView, query.show);
  const rest = topology.nodes.filter(({ id }) => !apart.has(id));
  const near = rest.filter(inView);
  return [
    ...topology.nodes.filter(({ id }) => apart.has(id)).map((node) => [node]),
    ...(near.length <= MOST_NODES_SHOWN ? near.map((node) => [node]) : byCell(near)),
    ...byCell(rest.filter((node) => !inView(node))),
  ];
}
