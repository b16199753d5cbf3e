import type { ReadingOf } from "../kinds/index.ts";
import type { Graph, LinkEnd } from "../topology/types.ts";
import type { Arc, ArcEnd, Mesh, MeshNode } from "./mesh.ts";
import type { PnniCategory } from "./route/types.ts";

type Channel = ReadingOf<"signalling">;
type Pool = ReadingOf<"cacPool">;

export const adminWeight = ({ pnni }: Channel, category: PnniCategory): number | null =>
  pnni?.[`${category}Weight`] ?? null;

function availableBps(pools: readonly Pool[], channel: Channel, category: PnniCategory): number | null {
  const own = pools.filter(({ owner, serviceCategories }) => owner === channel.interface && serviceCategories);
  const pool = own.find(({ serviceCategories }) => serviceCategories?.includes(category));
  // A pool with no share of the link is not listed.
  if (!pool) return own.length > 0 ? 0 : null;
  return pool.availableBps === null ? null : Math.max(0, pool.availableBps);
}

/** The PNNI links among polled nodes, for one service category. A direction costs the weight of the end that it leaves. */
export function buildPnniMesh(
  graph: Graph,
  category: PnniCategory,
  poolsOf: (switchId: string) => readonly Pool[],
  restrictsTransit: ReadonlySet<string | null> = new Set(),
): Mesh {
  const nodes = graph.nodes
    .filter(({ switchId }) => switchId)
    .map(
      ({ id, name, switchId }, index): MeshNode => ({
        id,
        name,
        switchId,
        index,
        transit: !restrictsTransit.has(switchId),
        arcs: [],
      }),
    );
  const byId = new Map<string | null, MeshNode>(nodes.map((node) => [node.id, node]));
  const arcEnd = (node: MeshNode, end: LinkEnd, channel: Channel): ArcEnd => ({
    node,
    end,
    trunk: null,
    pnni: {
      helloState: channel.pnni?.helloState ?? null,
      availableBps: availableBps(poolsOf(node.switchId ?? ""), channel, category),
    },
  });
  const trunks: Arc[] = [];
  for (const link of graph.links) {
    if (link.type !== "pnni") continue;
    const [from, to] = link.ends.map(({ nodeId }) => byId.get(nodeId));
    const [out, back] = link.channels;
    if (!from || !to || !back || from === to) continue;
    const [near, far] = [arcEnd(from, link.ends[0], out), arcEnd(to, link.ends[1], back)];
    const arc = { index: 2 * trunks.length, link, near, far, cost: adminWeight(out, category), delayMs: null };
    trunks.push(arc);
    from.arcs.push(arc);
    to.arcs.push({
      index: arc.index + 1,
      link,
      near: far,
      far: near,
      cost: adminWeight(back, category),
      delayMs: null,
    });
  }
  return { routing: "pnni", nodes, trunks };
}
