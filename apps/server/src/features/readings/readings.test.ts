import { KINDS } from "@trunkwatch/passport/kinds";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished, test } from "vitest";
import { shared } from "../../testing/lifetime.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

const polled = shared(async () => {
  const watched = await startWatchedNetwork({ nodes: ["TORONTO", "WINNIPEG", "EDMONTON", "HALIFAX"] });
  await watched.pollAll();
  return watched;
});

test("a query that is repeated gives the top of the whole list, also once a switch has gone stale", async () => {
  const { server, ids } = polled();
  onTestFinished(async () => {
    await server.call("PATCH", `/switches/${ids.TORONTO}`, { paused: false });
    await server.poll(ids.TORONTO);
  });
  const queries = ["order=asc", "sort=txBps&order=desc", "sort=name", "sort=bookedBps&filter=type=vcc&stale=false"];
  for (const paused of [false, true]) {
    await server.call("PATCH", `/switches/${ids.TORONTO}`, { paused });
    for (const query of queries) {
      // Every name has a slash, and a query with words is always worked out in full.
      const { items, total } = await server.get(`/circuits?${query}&q=/&limit=1000`);
      for (const limit of [1, 1, 5])
        expect(await server.get(`/circuits?${query}&limit=${limit}`)).toEqual({ items: items.slice(0, limit), total });
    }
  }
});

test("lists sort worst first, page without loss, and filter", async () => {
  const { server, ids } = polled();
  const all = await server.get("/trunks");
  expect(all.items.slice(0, 2)).toMatchObject([
    { health: "down", switchName: "EDMONTON" },
    { health: "down", switchName: "WINNIPEG" },
  ]);

  const pages = await Promise.all([0, 7, 14, 21].map((offset) => server.get(`/trunks?limit=7&offset=${offset}`)));
  expect(pages.flatMap((page) => page.items)).toEqual(all.items);

  const where = async (query) => (await server.get(`/trunks?${query}`)).items;
  expect(await where(`switchId=${ids.TORONTO}`)).toEqual(all.items.filter((trunk) => trunk.switchName === "TORONTO"));
  expect(await where("tag=east")).toEqual(all.items.filter((trunk) => trunk.switchName === "HALIFAX"));
  expect(await where("q=halifax+stjohns")).toMatchObject([{ switchName: "HALIFAX", remoteNode: "STJOHNS" }]);
  expect(await where("filter=pors.cost>=130")).toMatchObject([{ switchName: "TORONTO", remoteNode: "VANCOUVER" }]);
  expect((await where("sort=speedBps&order=desc")).at(-1).speedBps).toBeNull();
});

test("every kind is listed and exported", async () => {
  const { server } = polled();
  for (const { path } of Object.values(KINDS)) {
    const { total } = await server.get(`/${path}`);
    expect(total, path).toBeGreaterThan(0);
    expect(parse((await server.request("GET", `/${path}.csv`)).body, { bom: true }), path).toHaveLength(total + 1);
  }
});

test.each(["limit=1001", "sort=nothing", "sort=__proto__", "filter=nothing=1", "filter=remoteNode>=3", "health=bad"])(
  "%s is refused",
  async (query) => {
    const { server } = polled();
    expect((await server.request("GET", `/trunks?${query}`)).json()).toMatchObject({
      status: 400,
      errors: [{ field: expect.stringContaining(query.split("=")[0]) }],
    });
  },
);

test("a label shows in lists and search, and cannot become a formula", async () => {
  const { server, ids } = polled();
  const [{ name }] = (await server.get(`/trunks?switchId=${ids.HALIFAX}`)).items;
  await server.call("PUT", "/labels", {
    switchId: ids.HALIFAX,
    component: name.toUpperCase(),
    label: "=cmd|harbour",
    note: "one\n+two",
  });

  expect((await server.get("/trunks?q=HARBOUR")).items).toMatchObject([{ name, label: "=cmd|harbour" }]);
  expect((await server.get("/search?q=harbour")).items).toMatchObject([{ kind: "trunk", name }]);
  const csv = await server.request("GET", "/trunks.csv?q=harbour");
  expect(parse(csv.body, { bom: true, columns: true })).toMatchObject([{ Label: "'=cmd|harbour", Note: "one\n+two" }]);

  await server.call("PUT", "/labels", { switchId: ids.HALIFAX, component: name, label: "" });
  expect((await server.get("/labels")).total).toBe(0);
});

test("search takes a node, a name as the console writes it, a VPI.VCI, a DLCI or a far end", async () => {
  const { server, ids } = polled();
  const first = async (text) => (await server.get(`/search?q=${encodeURIComponent(text)}`)).items[0];
  const circuits = (await server.get(`/circuits?switchId=${ids.HALIFAX}`)).items;
  const vcc = circuits.find(({ name }) => name.includes("Vcc/")).name;
  const dlci = circuits.find(({ name }) => name.includes("Dlci/")).name;

  expect(await first("halif")).toMatchObject({ kind: "switch", name: "HALIFAX" });
  expect(await first(`EM/HALIFAX ${vcc.toUpperCase()}`)).toMatchObject({ switchName: "HALIFAX", name: vcc });
  for (const name of [vcc, dlci]) {
    const instance = name.split("/").at(-1);
    expect((await first(instance)).name.split("/").at(-1)).toBe(instance);
  }
  expect(await first("chicago")).toMatchObject({ kind: "trunk", switchName: "TORONTO", detail: "Far node: CHICAGO" });
});

test("the links of the fullest pools come first, each with all its pools", async () => {
  const { server } = polled();
  const all = (await server.get("/cac-pools?sort=usedPercent&order=desc&limit=1000")).items;
  const { items } = await server.get("/cac-pools/links?limit=3");
  const linkOf = ({ switchId, owner, poolSet }) => `${switchId} ${owner} ${poolSet}`;
  expect(items.map(({ pools }) => linkOf(pools[0]))).toEqual([...new Set(all.map(linkOf))].slice(0, 3));
  for (const { pools } of items)
    expect(pools).toHaveLength(all.filter((pool) => linkOf(pool) === linkOf(pools[0])).length);
});

test("an unused port comes last, however bad its state", async () => {
  const { server, ids } = polled();
  const { items } = await server.get(`/ports?switchId=${ids.WINNIPEG}`);
  expect(items[0]).toMatchObject({ health: "down", inUse: true });
  expect(items.filter(({ inUse }) => !inUse)).toMatchObject([{ health: "down", name: items.at(-1).name }]);
  const all = await server.get("/ports?q=/&limit=1000");
  expect(await server.get("/ports?limit=3")).toEqual({ items: all.items.slice(0, 3), total: all.total });
});
