import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { addChannel, mailbox } from "../alerts/notify/testing/setup.ts";
import { startAlertingServer } from "../alerts/testing/alerting-server.ts";
import { DOWN, joinByTrunk, LOCKED, UP } from "../alerts/testing/nodes.ts";
import { startMailServer } from "../alerts/testing/receivers.ts";
import { serviceCatalog } from "../services/index.ts";

const START = "2026-03-02T12:00:00.000Z";
const minute = (count) => new Date(Date.parse(START) + count * 60_000).toISOString();

/** First polled at `START`. Each step of `play` is then one poll, a minute after the last. */
async function watch(names = ["ALPHA"], prepare = (_nodes) => {}) {
  const watched = await startAlertingServer({ names, rules: [] });
  prepare(watched.nodes);
  await watched.tick(0);
  const list = async (path, kind, more = "") =>
    (await watched.server.get(`${path}?kind=${kind}&from=${START}${more}`)).items;
  return Object.assign(watched, {
    figures: (kind, more) => list("/availability", kind, more),
    outages: (kind) => list("/availability/outages", kind),
  });
}

test("outages, time to repair, locks and the time before the first poll", async () => {
  const { server, play, figures, outages } = await watch();
  await play(DOWN, DOWN, UP, LOCKED, UP, DOWN, UP, DOWN, DOWN);
  expect(await figures("trunk")).toMatchObject([
    {
      name: "Trk/10",
      upSeconds: 240,
      downSeconds: 240,
      maintenanceSeconds: 60,
      unknownSeconds: 0,
      outages: 3,
      meanRepairSeconds: 90,
      availabilityPercent: 50,
    },
  ]);
  expect(await outages("trunk")).toMatchObject([
    { startedAt: minute(8), endedAt: null, downSeconds: 60 },
    { startedAt: minute(6), endedAt: minute(7) },
    { startedAt: minute(1), endedAt: minute(3), startKnown: true },
  ]);
  const { items } = await server.get(`/availability?kind=trunk&from=${minute(-10)}&to=${minute(2)}`);
  expect(items).toMatchObject([{ upSeconds: 60, downSeconds: 60, unknownSeconds: 600, meanRepairSeconds: null }]);

  for (const [path, field] of [
    [`/availability?from=${minute(2)}&to=${minute(1)}`, "to"],
    [`/availability.csv?from=${minute(60)}`, "from"],
    ["/availability?kind=pool", "kind"],
    ["/availability/report?month=2026-04", "month"],
    ["/availability/report?month=2026-03&timeZone=Mars/Base", "timeZone"],
  ])
    expect((await server.request("GET", path)).json()).toMatchObject({ status: 400, errors: [{ field }] });
});

test("maintenance at either end is kept apart, also once its window is deleted", async () => {
  const { server, nodes, play, figures } = await watch(["ALPHA", "BRAVO"], ([a, b]) =>
    joinByTrunk(a, "Trk/10", b, "Trk/20"),
  );
  const { id } = await server.call("POST", "/maintenance-windows", {
    name: "Card swap",
    scope: { switchIds: [nodes[1].id] },
    schedule: { type: "once", startsAt: minute(1), endsAt: minute(3) },
  });
  await play(DOWN, DOWN, DOWN, UP);
  await server.call("DELETE", `/maintenance-windows/${id}`);
  expect(await figures("trunk", "&name=trk/10")).toMatchObject([
    { upSeconds: 60, maintenanceSeconds: 120, downSeconds: 60, outages: 1, ends: ["ALPHA", "BRAVO"] },
  ]);
});

test("time while the server is off, or a switch is silent, is not counted as up", async () => {
  const watched = await watch();
  const { alpha, play, tick, figures, clock } = watched;
  await play(UP);
  clock.advance(3_540_000);
  expect(await figures("trunk")).toMatchObject([{ upSeconds: 60, unknownSeconds: 3540 }]);
  await watched.crash();
  await play(UP, UP);
  expect(await figures("trunk")).toMatchObject([{ upSeconds: 120, downSeconds: 0, unknownSeconds: 3600 }]);

  await alpha.agent.close();
  await tick();
  clock.advance(60_000);
  expect(await figures("trunk")).toMatchObject([{ upSeconds: 180, downSeconds: 0, unknownSeconds: 3660 }]);
  expect(await figures("switch")).toMatchObject([
    { upSeconds: 180, downSeconds: 60, unknownSeconds: 3600, outages: 1 },
  ]);
});

test("a customer's report has only that customer's services, and is mailed once when the month is over", async () => {
  const circuits = { "AtmIf/1 Vcc/0.40": "=Bell, voice", "AtmIf/1 Vcc/0.41": "Campbell data" };
  const watched = await watch(["ALPHA"], ([alpha]) => {
    for (const name of ["AtmIf/1", ...Object.keys(circuits)]) alpha.set(name, UP);
  });
  const { server, alpha, tick, clock } = watched;
  for (const [component, label] of Object.entries(circuits))
    await server.call("PUT", "/labels", { switchId: alpha.id, component, label });
  for (const state of [UP, UP, UP, DOWN, UP]) {
    alpha.set("AtmIf/1 Vcc/0.40", state);
    await tick();
  }
  const report = await server.get("/availability/report?month=2026-03&customer=bell&timeZone=America/Toronto");
  expect(report).toMatchObject({
    title: "Availability, March 2026: bell",
    from: "2026-03-01T05:00:00.000Z",
    sections: [{ kind: "service", count: 1, availabilityPercent: 75, items: [{ label: "=Bell, voice" }] }],
    outages: [{ downSeconds: 60 }],
  });
  const csv = (await server.request("GET", "/availability.csv?customer=bell")).body;
  expect(parse(csv, { bom: true, columns: true })).toMatchObject([{ Label: "'=Bell, voice", "Down (s)": "60" }]);
  expect((await server.get("/availability/report?month=2026-03&tag=west")).sections).toEqual([]);

  const reassigned = { switchId: alpha.id, component: "AtmIf/1 Vcc/0.40", label: "Rogers" };
  const smtp = await startMailServer("hunter22");
  const channel = await addChannel(watched, mailbox(smtp.port));
  const schedule = { channelId: channel.id, to: ["sla@bell.example"], customer: "Bell", timeZone: "America/Toronto" };
  expect((await server.request("POST", "/report-schedules", { ...schedule, channelId: "gone" })).statusCode).toBe(400);
  await server.call("POST", "/report-schedules", schedule);
  async function runAt(time) {
    clock.advance(Date.parse(time) - clock.now());
    await server.runJob("availability-reports");
    return (await server.get("/report-schedules")).items[0];
  }
  expect(await runAt("2026-04-01T03:59:00Z")).toMatchObject({ nextMonth: "2026-03", sentAt: null, error: null });
  await server.call("PUT", "/labels", reassigned);
  smtp.deferring.add("sla@bell.example");
  expect(await runAt("2026-04-01T04:00:00Z")).toMatchObject({
    nextMonth: "2026-03",
    error: expect.stringContaining("Greylisted"),
  });
  smtp.deferring.clear();
  expect(await runAt("2026-04-01T04:15:00Z")).toMatchObject({ nextMonth: "2026-04", error: null });
  await runAt("2026-04-01T04:30:00Z");
  expect(smtp.mails).toMatchObject([{ to: ["sla@bell.example"] }]);
  for (const text of [
    "Subject: Availability, March 2026: Bell",
    "75.000%",
    "availability-2026-03.csv",
    "outages-2026-03.csv",
  ])
    expect(smtp.mails[0].raw).toContain(text);
  expect(smtp.mails[0].raw).not.toContain("Campbell");
});

test("a tag's figures have each service with an end on one of its switches, once", async () => {
  const { server, ids, clock, pollAll } = await startWatchedNetwork({ nodes: ["OTTAWA", "MONTREAL"] });
  for (let round = 0; round < 3; round++) {
    await pollAll();
    await serviceCatalog(server.services).settled();
    clock.advance(60_000);
  }
  const list = async (more) => (await server.get(`/availability?kind=service&limit=1000${more}`)).items;
  const all = await list("");
  const between = all.find(({ ends }) => new Set(ends).size === 2);
  const far = between.ends.find((node) => node !== between.switchName);
  await server.call("PATCH", `/switches/${ids[far]}`, { tags: ["far"] });
  const touching = all.filter(({ ends }) => ends.includes(far));
  expect(touching.length).toBeLessThan(all.length);
  const inOrder = (items) => items.toSorted((a, b) => a.serviceId.localeCompare(b.serviceId));
  expect(inOrder(await list("&tag=far"))).toEqual(inOrder(touching));
});
