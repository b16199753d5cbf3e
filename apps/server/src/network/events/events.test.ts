import { expect, test } from "vitest";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

async function watch(nodes: string[]) {
  const watched = await startWatchedNetwork({ nodes });
  await watched.pollAll();
  async function pollLater() {
    watched.clock.advance(MINUTE);
    await watched.pollAll();
  }
  const events = async (query: string) => (await watched.server.get(`/events?${query}&limit=1000`)).items;
  return { ...watched, pollLater, events };
}

test("a change of provisioning is recorded once, with the old and the new value", async () => {
  const { server, network, ids, pollLater, events } = await watch(["OTTAWA", "MONTREAL"]);
  await pollLater();
  expect(await events("type=provisioning&type=value")).toEqual([]);
  const [trunk] = (await server.get(`/trunks?switchId=${ids.OTTAWA}&filter=remoteNode=MONTREAL`)).items;
  const cost = trunk.pors.provisionedCost;

  network.setCost("OTTAWA-MONTREAL", 77);
  await pollLater();
  await pollLater();
  expect(await events(`switchId=${ids.OTTAWA}&kind=trunk`)).toMatchObject([
    {
      type: "provisioning",
      name: trunk.name,
      field: "pors.provisionedCost",
      oldValue: String(cost),
      newValue: "77",
      message: `Provisioned cost changed from ${cost} to 77`,
    },
  ]);
  expect(await events(`type=provisioning&kind=trunk&switchId=${ids.OTTAWA}&switchId=${ids.MONTREAL}`)).toHaveLength(2);

  network.fail("OTTAWA-MONTREAL", { fault: "locked", at: "OTTAWA" });
  await pollLater();
  expect(await events("type=provisioning&kind=port")).toMatchObject([
    { switchName: "OTTAWA", field: "adminState", oldValue: "unlocked", newValue: "locked" },
  ]);
});

test("a switch that goes silent and returns has changed no value", async () => {
  const { server, network, ids, pollLater, events } = await watch(["REGINA"]);
  await server.call("PATCH", `/switches/${ids.REGINA}`, { timeoutMs: 100, retries: 0 });
  network.fail("REGINA");
  await pollLater();
  await server.call("PATCH", `/switches/${ids.REGINA}`, { timeoutMs: 2000 });
  network.restore("REGINA");
  await pollLater();
  await pollLater();
  expect((await events("kind=switch&type=health")).map(({ to }) => to)).toEqual(["up", "down"]);
  expect(await events("type=provisioning&type=value")).toEqual([]);
});

test("a reroute is recorded at the calling end only, with both paths in order", async () => {
  const { server, network, ids, pollLater, events } = await watch(["OTTAWA", "MONTREAL", "TORONTO"]);
  const own = network.customerConnections().find(({ customer }) => customer === "Kestrel Bank voice");
  const pathOf = (switchId, name) => server.get(`/pors-connections/path?switchId=${switchId}&name=${name}`);
  const [{ remoteComponent }] = (await server.get(`/pors-connections?switchId=${ids.OTTAWA}&name=${own.component}`))
    .items;
  const before = await pathOf(ids.OTTAWA, own.component.toUpperCase());
  expect(before).toMatchObject({ hops: [{ node: "OTTAWA" }], remoteNode: "MONTREAL", certain: true, stale: false });

  network.fail("OTTAWA-MONTREAL");
  await pollLater();
  await pollLater();
  const { hops } = await pathOf(ids.OTTAWA, own.component);
  expect(hops.map(({ node }) => node)).toEqual(["OTTAWA", "TORONTO"]);
  expect((await pathOf(ids.MONTREAL, remoteComponent)).hops.map(({ node }) => node)).toEqual(["MONTREAL", "TORONTO"]);
  expect(await events(`type=reroute&switchId=${ids.OTTAWA}&name=${own.component}`)).toMatchObject([
    {
      oldValue: `OTTAWA ${before.hops[0].trunk} → MONTREAL`,
      newValue: `OTTAWA ${hops[0].trunk} → TORONTO ${hops[1].trunk} → MONTREAL`,
    },
  ]);
  expect(await events(`type=reroute&switchId=${ids.MONTREAL}&name=${remoteComponent}`)).toEqual([]);
  expect(
    (await server.request("GET", `/pors-connections/path?switchId=${ids.OTTAWA}&name=Vs/9999`)).json(),
  ).toMatchObject({
    status: 404,
    detail: "OTTAWA has no PORS connection Vs/9999",
  });
});

test("an APS switchover is a change of value, and `under` finds a component with its parts", async () => {
  const { server, network, ids, pollLater, events } = await watch(["TORONTO"]);
  const [pair] = (await server.get(`/protection-groups?switchId=${ids.TORONTO}`)).items;
  network.fail("TORONTO", { component: pair.workingLine });
  await pollLater();
  expect(await events("type=value&kind=protectionGroup")).toMatchObject([
    { name: pair.name, field: "activeLine", oldValue: "working", newValue: "protection" },
  ]);
  const processor = pair.workingLine.split(" ")[0];
  expect(await events(`under=${processor.toUpperCase()}`)).toMatchObject([{ name: pair.workingLine, to: "down" }]);
  expect(await events("under=Lp/")).toEqual([]);
});
