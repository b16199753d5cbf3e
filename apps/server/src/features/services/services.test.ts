import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { startTestServer } from "../../testing/server.ts";

async function watch(...nodes) {
  const watched = await startWatchedNetwork({ nodes });
  const { server, network, clock, ids, pollAll } = watched;
  await pollAll();
  for (const { node, component, customer } of network.customerConnections())
    if (ids[node]) await server.call("PUT", "/labels", { switchId: ids[node], component, label: customer });
  const on = (node, name) => new URLSearchParams({ switchId: ids[node], name });
  return {
    ...watched,
    on,
    endOf: (id, node) => network.trunks.find((trunk) => trunk.id === id).ends.find((end) => end.node === node),
    impact: (node, name) => server.get(`/impact?${on(node, name)}`),
    stack: (node, name) => server.get(`/stack?${on(node, name)}`),
    async tick() {
      clock.advance(60_000);
      await pollAll();
    },
  };
}

const outcomes = ({ items }) =>
  Object.fromEntries(items.flatMap(({ label, outcome }) => (label ? [[label, outcome]] : [])));
const brokenIn = ({ ends }) =>
  ends.flatMap(({ switchName, layers }) =>
    layers.flatMap(({ name, broken }) => (broken ? `${switchName} ${name}` : [])),
  );
const [KESTREL, BOREALIS] = ["Kestrel Bank voice", "Borealis Grid teleprotection"];

test("impact lists each rider once, and after a failure and a restart what rerouted and what is down", async () => {
  const { server, network, clock, ids, on, endOf, impact, tick } = await watch("OTTAWA", "MONTREAL", "TORONTO");
  const [near, far] = ["OTTAWA", "MONTREAL"].map((node) => endOf("OTTAWA-MONTREAL", node));
  const serviceIds = ({ items }) => items.flatMap(({ serviceId }) => serviceId ?? []).sort();
  const before = await impact("OTTAWA", near.trunk.toUpperCase());
  expect(before).toMatchObject({ failedAt: null, unknowns: expect.arrayContaining([expect.stringContaining("DPRS")]) });
  expect(before.items.slice(0, 2).map(({ label }) => label)).toEqual([BOREALIS, KESTREL]);
  expect(new Set(serviceIds(before)).size).toBe(before.counts.services);
  expect(serviceIds(await impact("MONTREAL", far.trunk))).toEqual(serviceIds(before));
  const [port] = near.ports;
  for (const carrier of [port, port.split(" ")[0], "Node"]) {
    const carried = await impact("OTTAWA", carrier);
    expect(serviceIds(carried)).toEqual(expect.arrayContaining(serviceIds(before)));
    expect(carried.items).toContainEqual(expect.objectContaining({ kind: "trunk", name: near.trunk }));
  }
  const scope = await server.get(
    `/impact/scope?component=${ids.OTTAWA} ${near.trunk}&component=${ids.MONTREAL} ${far.trunk}`,
  );
  expect(serviceIds(scope)).toEqual(serviceIds(before));
  expect((await server.request("GET", `/impact?${on("OTTAWA", "Trk/999")}`)).json()).toMatchObject({
    status: 404,
    detail: "OTTAWA has no polled component Trk/999",
  });

  clock.advance(30_000);
  network.fail("OTTAWA-MONTREAL");
  await tick();
  const after = await impact("OTTAWA", near.trunk);
  expect(after.unknowns.join()).not.toContain("was not seen");
  expect(serviceIds(after)).toEqual(serviceIds(before));
  expect(outcomes(after)).toEqual({ [BOREALIS]: "down", [KESTREL]: "rerouted" });
  const [worst] = (await server.get("/services?named=true")).items;
  expect(worst).toMatchObject({ label: BOREALIS, health: "down", id: before.items[0].serviceId });
  const rerouted = await server.get(`/services/${before.items[1].serviceId}`);
  expect(rerouted.trunks.map(({ node }) => node)).toContain("TORONTO");
  expect(rerouted.formerRoutes.map(({ route }) => route.length)).toContain(1);

  await server.close();
  const restarted = await startTestServer({ dataDir: server.settings.dataDir }, { clock });
  expect(outcomes(await restarted.get(`/impact?${on("OTTAWA", near.trunk)}`))).toEqual(outcomes(after));
});

test("the stack marks the lowest broken layer, and tells a carrier's fault from our own", async () => {
  const { network, clock, endOf, stack, impact, tick } = await watch("OTTAWA", "MONTREAL");
  const [near, far] = ["OTTAWA", "MONTREAL"].map((node) => endOf("OTTAWA-MONTREAL", node));
  const sound = await stack("OTTAWA", near.trunk);
  expect(sound.ends.map(({ layers }) => layers.map(({ level }) => level).join())).toEqual(
    Array(2).fill("trunk,interface,port,card"),
  );
  expect([brokenIn(sound), sound.lines[0].party]).toEqual([[], null]);
  expect((await stack("OTTAWA", near.ports[0])).ends).toEqual(sound.ends);

  network.fail("OTTAWA-MONTREAL", { fault: "los", at: "MONTREAL" });
  await tick();
  const cut = await stack("OTTAWA", near.trunk);
  expect(brokenIn(cut)).toEqual([`MONTREAL ${far.ports[0]}`]);
  expect(cut.lines).toMatchObject([{ verdict: "Broken from OTTAWA to MONTREAL", party: "carrier" }]);
  for (const text of [
    /^Circuit ID: SONET-\d+$/m,
    /^Since: 2026-03-02 12:01:00 UTC$/m,
    /^Z end: MONTREAL Lp.*\n.*\n {2}Alarms: LOS/m,
    /\d+ ES, \d+ SES/,
  ])
    expect(cut.lines[0].ticket).toMatch(text);

  network.restore("OTTAWA-MONTREAL");
  const card = sound.ends[1].layers.at(-1).name;
  network.fail("MONTREAL", { component: card });
  await tick();
  const own = await stack("OTTAWA", near.trunk);
  expect(brokenIn(own)).toEqual([`MONTREAL ${card}`]);
  expect(own.lines).toMatchObject([{ verdict: "Card down at MONTREAL", party: "own" }]);

  clock.advance(3_600_000);
  expect(brokenIn(await stack("OTTAWA", near.trunk))).toEqual([]);
  expect((await impact("MONTREAL", card)).items.map(({ stale }) => stale)).not.toContain(false);
});

test("what rides on a failed link of a working IMA group is still up, for as long as it is read", async () => {
  const { server, clock, ids, impact } = await watch("HALIFAX", "STJOHNS");
  const [link] = (await server.get(`/ports?switchId=${ids.STJOHNS}&health=down&filter=inUse=true`)).items;
  expect(await impact("STJOHNS", link.name)).toMatchObject({
    summary: expect.stringMatching(/^\d+ services, still up/),
    unknowns: expect.arrayContaining([
      expect.stringContaining("one link of"),
      expect.stringContaining("start of the failure was not seen"),
    ]),
  });
  expect((await impact("STJOHNS", "Node")).summary).not.toMatch(/up|down/);
  clock.advance(3_600_000);
  expect((await impact("STJOHNS", link.name)).summary).toMatch(/^(\d+) services: \1 awaiting poll/);
});

test("the list pages without loss, and it and search follow filters and changed labels", async () => {
  const { server, ids } = await watch("OTTAWA", "MONTREAL", "IQALUIT");
  const list = async (query) => (await server.get(`/services?${query}`)).items;
  const all = await list("limit=1000");
  for (const sort of ["", "&sort=label&order=desc", "&sort=kind"]) {
    const paged = [];
    for (let offset = 0; offset < all.length; offset += 17)
      paged.push(...(await list(`limit=17&offset=${offset}${sort}`)));
    expect(paged).toEqual(await list(`limit=1000${sort}`));
    expect(new Set(paged.map(({ id }) => id)).size).toBe(all.length);
  }
  const onIqaluit = all.filter(({ ends }) => ends.join().includes("IQALUIT"));
  expect(onIqaluit.length).toBeGreaterThan(0);
  for (const [query, expected] of [
    ["kind=porsConnection&named=false", all.filter(({ kind, label }) => kind === "porsConnection" && !label)],
    ["q=iqaluit", onIqaluit],
    [`switchId=${ids.IQALUIT}`, onIqaluit],
    ["q=VOICE kestrel montreal", all.filter(({ label }) => label === KESTREL)],
    ["tag=nowhere", []],
  ])
    expect(await list(`limit=1000&${query}`), query).toEqual(expected);

  const { id } = all.find(({ kind, label, ends }) => kind === "circuit" && !label && ends.length === 2);
  const { switchId, name } = (await server.get(`/services/${id}`)).hops.at(-1);
  const found = async () => [await list("q=pilots"), (await server.get("/search?q=pilots")).items];
  expect(await found()).toEqual([[], []]);
  await server.call("PUT", "/labels", { switchId, component: name, label: "Harbour pilots" });
  await server.call("PUT", "/labels", { switchId, component: "Vr/0", label: "Pilots' router" });
  const [listed, [first, ...others]] = await found();
  expect([listed, first]).toMatchObject([[{ id, label: "Harbour pilots" }], { serviceId: id }]);
  expect(others).toMatchObject([
    { kind: "circuit", name },
    { kind: null, name: "Vr/0" },
  ]);
  expect(await list(new URLSearchParams({ switchId, name }))).toEqual(listed);

  for (const path of ["/services", "/search"])
    expect((await server.request("GET", `${path}?q=${"a ".repeat(25)}`)).json().errors).toMatchObject([{ field: "q" }]);
});

test("a service has one record of availability, whichever of its ends is polled first", async () => {
  const { server, clock, ids } = await startWatchedNetwork({ nodes: ["OTTAWA", "IQALUIT"] });
  const [first, second] = Object.values(ids).sort();
  for (const id of [second, second, first, second, first]) {
    await server.poll(id);
    clock.advance(10_000);
  }
  const { items } = await server.get("/availability?kind=service&limit=1000");
  const listed = (await server.get("/services?kind=porsConnection&limit=1000")).items;
  expect(listed.some(({ complete }) => complete)).toBe(true);
  expect(items.map(({ serviceId }) => serviceId).sort()).toEqual(listed.map(({ id }) => id).sort());
});
