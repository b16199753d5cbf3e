import { statesOf } from "@trunkwatch/api/topology";
import { expect, test } from "vitest";
import { clustered } from "./clusters.ts";

const SIDE = 40;
const nodes = Array.from({ length: SIDE * SIDE }, (_, n) => ({
  ...{ id: `N${n}`, name: `N${n}`, switchId: `s${n}`, x: 100 * (n % SIDE), y: 100 * Math.floor(n / SIDE) },
  ...{ health: "up", reachability: "reachable", faults: 0 },
}));
const links = nodes.slice(1).map(({ id }, n) => ({
  ...{ id, type: "trunk", health: "up", disagreements: [] },
  ends: [{ nodeId: `N${n}` }, { nodeId: id }],
}));
const failing = (items, fails) =>
  items.map((item, n) => (fails(n) ? { ...item, health: "down", reachability: "unreachable" } : item));
const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
const singles = (view) => view.nodes.filter(({ cluster }) => !cluster).map(({ id }) => id);

test("clusters account for every node and every failure", async () => {
  const topology = { nodes: failing(nodes, (n) => n % 10 === 0), links: failing(links, (n) => n % 16 === 0), tags: [] };
  const view = await clustered(topology, { show: [] });
  expect(view.nodes.length).toBeLessThanOrEqual(70);
  expect(sum(view.nodes, ({ cluster }) => cluster?.nodes ?? 1)).toBe(1600);
  expect(sum(view.nodes, ({ cluster, health }) => cluster?.nodesDown ?? Number(health === "down"))).toBe(160);
  expect(view.nodes.filter(({ cluster, health }) => cluster?.nodesDown && health !== "down")).toEqual([]);
  expect(view.whole).toMatchObject({ nodes: 1600, trunks: 1599, findings: 260 });
  expect(statesOf(view).nodes.filter(({ reachability }) => reachability === "unreachable")).toHaveLength(160);
  expect(statesOf(view).links.filter(({ health }) => health === "down")).toHaveLength(100);
  const loaded = links.map((link, n) => ({
    ...link,
    ends: [{ ...link.ends[0], utilizationPercent: (n * 7) % 1599 }, link.ends[1]],
  }));
  const { busiest } = (await clustered({ nodes, links: loaded, tags: [] }, { show: [] })).whole;
  expect(busiest.links.map(({ ends }) => ends[0].utilizationPercent)).toEqual(
    Array.from({ length: 40 }, (_, n) => 1598 - n),
  );
  const ids = new Set(view.nodes.map(({ id }) => id));
  expect(view.links.flatMap(({ ends }) => ends).filter(({ nodeId }) => !ids.has(nodeId))).toEqual([]);
});

test("what is in view, asked for, or one of a few failures is shown by itself", async () => {
  const topology = { nodes, links: failing(links, (n) => n === 820), tags: [] };
  expect(singles(await clustered(topology, { show: ["N1205"] }))).toEqual(["N820", "N821", "N1204", "N1205"]);
  const view = await clustered(topology, { show: [], left: 0, top: 0, right: 150, bottom: 150 });
  expect(singles(view)).toEqual(["N0", "N1", "N40", "N41"]);
  expect(view.links).toContain(links[0]);
});
