import { existsSync } from "node:fs";
import { createNetwork } from "@trunkwatch/simulator";
import { afterAll, describe, expect, it, vi } from "vitest";
import { DAY, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import { startDemo } from "./demo.ts";
import { SPANS } from "./spans.ts";

const PATIENTLY = { timeout: 90_000, interval: 250 };

// The oldest few steps of each span: all of them would take too long.
const spans = SPANS.map((span) => ({ ...span, newest: span.oldest - 3 * span.stepMs }));
const began = Date.now();
const demo = await startDemo({ port: 0, logLevel: "silent", happenings: false, spans });
afterAll(demo.close);

const request = (path, method = "GET") => fetch(`${demo.url}/api/v1${path}`, { method });
const get = async (path) => (await request(path)).json();
const idOf = (name) => demo.server.services.network.all().find((view) => view.name === name).id;
const reading = async (list, node, name) =>
  (await get(`/${list}?${new URLSearchParams({ switchId: idOf(node), name })}`)).items[0];

describe("the demo", { timeout: 180_000 }, () => {
  it("starts on loopback with every listed switch known, tagged and said to be simulated", async () => {
    expect(demo.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect((await get("/status")).simulated).toBe(true);
    const { items } = await get("/switches");
    const listed = createNetwork().nodes.filter((node) => node.listed);
    expect(items.map(({ nodeName, tags }) => [nodeName, tags]).sort()).toEqual(
      listed.map(({ name, tags }) => [name, tags]).sort(),
    );
  });

  it("knows when its trouble began, and what happened in the last day", async () => {
    const trunk = await reading("trunks", "WINNIPEG", "Trk/30");
    expect([trunk.health, trunk.sinceKnown]).toEqual(["down", true]);
    expect(Date.parse(trunk.since) + 47 * MINUTE).toSatisfy((origin) => origin >= began && origin <= Date.now());
    const { items } = await get(`/events?switchId=${idOf("REGINA")}&kind=switch`);
    expect(items.map(({ type, to }) => to ?? type).sort()).toEqual(["down", "reboot", "up"]);
  });

  it.each([
    ["Trk/20", "trunk.rxPacketsPerSecond", HOUR],
    ["Trk/20", "trunk.rxPacketsPerSecond", DAY],
    ["AtmIf/20", "atmInterface.txCellsPerSecond", DAY],
    ["AtmIf/20 Vcc/0.32", "circuit.txBps", DAY],
    ["AtmIf/20", "atmInterface.txUtilizationPercent", 7 * DAY],
    ["Trk/20", "trunk.pors.reservedPercent", 35 * DAY],
    ["AtmIf/12 pool 1", "cacPool.usedPercent", 42 * DAY],
  ])("has history of %s %s from %i ms ago", async (name, metric, age) => {
    await demo.historyFilled;
    const [from, to] = [began - age * 1.05, began - age * 0.75].map((time) => new Date(time).toISOString());
    const { series } = await get(
      `/history?${new URLSearchParams({ switchId: idOf("TORONTO"), name, metric, from, to })}`,
    );
    expect(series[0].avg.length).toBeGreaterThan(0);
    expect(series[0].avg.filter((value) => !(value > 0))).toEqual([]);
    expect((await get("/demo")).historyFilled).toBe(true);
  });

  it("polls over UDP, and shows a trunk that a visitor fails and restores", async () => {
    const health = async () => (await reading("trunks", "IQALUIT", "Trk/10")).health;
    const { trunks } = await (await request("/demo/trunks/OTTAWA-IQALUIT/fail", "POST")).json();
    expect(trunks.filter(({ failed }) => failed).map(({ id }) => id)).toEqual(["WINNIPEG-EDMONTON", "OTTAWA-IQALUIT"]);
    await expect.poll(health, PATIENTLY).toBe("down");
    await request("/demo/trunks/OTTAWA-IQALUIT/restore", "POST");
    await expect.poll(health, PATIENTLY).toBe("up");
    const { lastPoll } = await get(`/switches/${idOf("IQALUIT")}`);
    expect(lastPoll.requests).toBeGreaterThan(0);
  });

  it("receives the switches' traps", async () => {
    const components = async () =>
      (await get("/alerts?limit=1000")).items.flatMap((alert) => (alert.source === "trap" ? alert.component : []));
    await vi.waitFor(async () => expect(await components()).toContain("FrNni/41"), PATIENTLY);
  });

  it("refuses what is not a trunk or a node, by name", async () => {
    const wrong = await request("/demo/trunks/OTTAWA/fail", "POST");
    expect([wrong.status, (await wrong.json()).detail]).toEqual([404, "The demo network has no trunk OTTAWA"]);
    expect((await request("/demo/trunks/TORONTO-OTTAWA/reboot", "POST")).status).toBe(400);
    expect((await request("/demo/nodes/ATLANTIS/fail", "POST")).status).toBe(404);
  });

  it("leaves nothing behind", async () => {
    const { dataDir } = demo.server.services.settings;
    expect(existsSync(dataDir)).toBe(true);
    await demo.close();
    expect(existsSync(dataDir)).toBe(false);
  });
});
