import { LINKS_PER_STEP, type Steps } from "../graph/steps.ts";
import type { ReadingOf } from "../kinds/index.ts";
import type { Graph, LinkEnd } from "../topology/types.ts";
import type { Arc, ArcEnd, Mesh, MeshNode } from "./mesh.ts";
import type { PnniCategory } from "./route/types.ts";

type Channel = ReadingOf<"signalling">;
type Pool = ReadingOf<"cacPool">;

export const adminWeight = ({ pnni }: Channel, category: PnniCategory): number | null =>
  pnni?.[`${category}Weight`] ?? null;

/** By interface or virtual path. */
function availableByOwner(pools: readonly Pool[], category: PnniCategory): Map<string | null, number | null> {
  const available = new Map<string | null, number | null>();
  for (const { owner, serviceCategories, availableBps } of pools) {
    if (serviceCategories?.includes(category)) available.set(owner, availableBps && Math.max(0, availableBps));
    // A pool with no share of the link is not listed.
    else if (serviceCategories && !available.has(owner)) available.set(owner, 0);
  }
  return available;
}

/** The PNNI links among polled nodes, for one service category. A direction costs the weight of the end that it leaves. */
export function* buildPnniMesh(
  graph: Graph,
  category: PnniCategory,
  poolsOf: (switchId: string) => readonly Pool[],
  restrictsTransit: ReadonlySet<string | null> = new Set(),
): Steps<Mesh> {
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
  const available: ReturnType<typeof availableByOwner>[] = [];
  for (const { switchId } of nodes) {
    available.push(availableByOwner(poolsOf(switchId ?? ""), category));
    yield;
  }
  const arcEnd = (node: MeshNode, end: LinkEnd, channel: Channel): ArcEnd => ({
    node,
    end,
    trunk: null,
    pnni: {
      helloState: channel.pnni?.helloState ?? null,
      availableBps: available[node.index]?.get(channel.interface) ?? null,
    },
  });
  const trunks: Arc[] = [];
  for (const [at, link] of graph.links.entries()) {
    if (at % LINKS_PER_STEP === 0) yield;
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
