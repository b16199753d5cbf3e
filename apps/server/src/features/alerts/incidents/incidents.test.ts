import { describe, expect, it, vi } from "vitest";
import { startWatchedNetwork } from "../../../testing/network.ts";
import { addWebhook, BUSY_RULE, dispatch, headsOf, QUICK, startAlertingServer } from "../testing/alerting-server.ts";
import { DOWN, joinByTrunk, LOCKED, UP } from "../testing/nodes.ts";
import { boundTrapPort } from "../traps/index.ts";

/** Guards against hangs in the tests that do the most. */
const HEAVY_MS = 600_000;

const statuses = (hook) => hook.bodies.map(({ status }) => status);

async function pair() {
  const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO"] });
  const [alpha, bravo] = alerting.nodes;
  joinByTrunk(alpha, "Trk/10", bravo, "Trk/20");
  const hook = await addWebhook(alerting.server);
  await alerting.tick();
  function setEnds(near, far = near) {
    alpha.set("Trk/10", near);
    bravo.set("Trk/20", far);
  }
  return { alerting, alpha, bravo, hook, setEnds };
}

/** Passes go on until the reread of a far end has let the message go. */
function untilTold(server, hook, count) {
  return vi.waitFor(async () => {
    await dispatch(server);
    expect(hook.bodies).toHaveLength(count);
  }, 60_000);
}

describe("incidents", () => {
  it("tells once of a switch with 30 trunks that goes silent, though its neighbours notice first", async () => {
    const alerting = await startAlertingServer({ names: ["ALPHA", "B", "C", "D"] });
    const [hub, ...neighbours] = alerting.nodes;
    const ends = Array.from({ length: 30 }, (_, at) => [neighbours[at % 3], `Trk/${at}`]);
    for (const [node, trunk] of ends) joinByTrunk(hub, trunk, node, trunk);
    const hook = await addWebhook(alerting.server);
    await alerting.tick();

    hub.agent.setSilent(true);
    for (const [node, trunk] of ends) node.set(trunk, DOWN);
    await alerting.tick(20, [neighbours[0]]);
    expect(hook.bodies).toEqual([]);
    await untilTold(alerting.server, hook, 1);
    for (const node of neighbours) await alerting.tick(20, [node]);
    expect(await headsOf(alerting)).toEqual(["Switch unreachable ALPHA +30"]);
    expect(hook.titles()).toEqual(["[CRITICAL] Switch unreachable: ALPHA"]);
    expect(await alerting.alerts(`state=firing&grouped=true&switchId=${neighbours[1].id}`)).toMatchObject([
      { switchName: "ALPHA" },
    ]);

    // It answers again before its trunks have staged, and its neighbours are polled later still.
    hub.agent.setSilent(false);
    for (const [, trunk] of ends) hub.set(trunk, DOWN);
    await alerting.tick(600, [hub]);
    for (const [node, trunk] of ends) for (const end of [node, hub]) end.set(trunk, UP);
    for (const node of [...neighbours, hub]) await alerting.tick(15, [node]);
    await alerting.tick();
    expect(await alerting.alerts("state=firing")).toEqual([]);
    expect(statuses(hook)).toEqual(["firing", "resolved"]);
  });

  it("makes one incident of a trunk's two ends, polled almost an interval apart", async () => {
    const { alerting, alpha, bravo, hook, setEnds } = await pair();
    setEnds({ ...DOWN, RemoteComponentName: "" });
    await alerting.tick(1, [alpha]);
    await alerting.tick(58, [bravo]);
    expect(await headsOf(alerting)).toEqual(["Trunk down ALPHA +1"]);
    setEnds(UP);
    await alerting.tick(2, [alpha]);
    await alerting.tick(58, [bravo]);
    expect(hook.titles()).toEqual([
      "[MAJOR] Trunk down: ALPHA Trk/10 to BRAVO",
      "[RESOLVED] Trunk down: ALPHA Trk/10 to BRAVO",
    ]);
    expect(await alerting.alerts("grouped=true")).toMatchObject([{ state: "resolved", symptomCount: 1 }]);
  });

  it(
    "puts trunks and 3,000 circuits, more than fit one SQL statement, under their interface",
    async () => {
      const { alerting, alpha, hook, setEnds } = await pair();
      const { items } = await alerting.server.get("/alert-rules?metric=circuit.health");
      await alerting.server.call("PATCH", `/alert-rules/${items[0].id}`, { enabled: true });
      alpha.set("Trk/10 Atm", { AtmConnection: "AtmIf/31 Vcc/0.32" });
      const riders = ["AtmIf/31", ...Array.from({ length: 3000 }, (_, at) => `AtmIf/31 Vcc/0.${32 + at}`)];
      for (const [state, open] of [
        [DOWN, ["ATM interface down ALPHA +3002"]],
        [UP, []],
      ]) {
        for (const name of riders) alpha.set(name, state);
        setEnds(state);
        await alerting.tick();
        expect(await headsOf(alerting)).toEqual(open);
      }
      expect(statuses(hook)).toEqual(["firing", "resolved"]);
      expect(hook.bodies[0].alerts).toMatchObject([{ component: "AtmIf/31", symptomCount: 3002 }]);
    },
    HEAVY_MS,
  );

  it("tells of a symptom that outlasts its cause", async () => {
    const { alerting, alpha, hook, setEnds } = await pair();
    alpha.set("Trk/10 Atm", { AtmConnection: "AtmIf/31 Vcc/0.32" });
    alpha.set("AtmIf/31", DOWN);
    setEnds(DOWN);
    await alerting.tick();
    alpha.set("AtmIf/31", UP);
    await alerting.tick();
    expect(statuses(hook)).toEqual(["firing", "resolved"]);
    await alerting.tick();
    expect(hook.titles()[2]).toMatch(/^\[MAJOR\] Trunk down/);
    expect(await headsOf(alerting)).toHaveLength(1);
  });

  it("does not hide a new trunk failure under a switch that has long been unreachable", async () => {
    const { alerting, alpha, bravo, hook } = await pair();
    bravo.agent.setSilent(true);
    await alerting.tick();
    alpha.set("Trk/10", DOWN);
    await alerting.tick(3600, [alpha]);
    expect(hook.titles()).toEqual([
      "[CRITICAL] Switch unreachable: BRAVO",
      "[MAJOR] Trunk down: ALPHA Trk/10 to BRAVO",
    ]);
  });

  it("tells again when a graver cause appears", async () => {
    const { alerting, bravo, hook, setEnds } = await pair();
    setEnds(DOWN);
    await alerting.tick();
    bravo.agent.setSilent(true);
    await alerting.tick();
    expect(hook.bodies.map(({ severity }) => severity)).toEqual(["major", "critical"]);
  });

  it("makes one incident of two levels of a metric, and tells when the graver is reached", async () => {
    const alerting = await startAlertingServer({
      rules: [BUSY_RULE, { ...BUSY_RULE, name: "Full", threshold: 95, severity: "critical" }],
    });
    const hook = await addWebhook(alerting.server);
    await alerting.play(85);
    await alerting.tick(3600);
    await alerting.play(99);
    expect(await headsOf(alerting)).toEqual(["Full ALPHA +1"]);
    expect(hook.titles()).toEqual(["[MAJOR] Busy: ALPHA Trk/10", "[CRITICAL] Full: ALPHA Trk/10"]);
  });

  it("tells of an outage even where trouble just as grave was told of before", async () => {
    const down = { name: "Down", metric: "trunk.health", comparison: "==", threshold: "down", severity: "major" };
    const alerting = await startAlertingServer({ rules: [BUSY_RULE, down] });
    const hook = await addWebhook(alerting.server);
    await alerting.play(85, DOWN);
    expect(await headsOf(alerting)).toEqual(["Down ALPHA +1"]);
    expect(hook.titles()).toEqual(["[MAJOR] Busy: ALPHA Trk/10", "[MAJOR] Down: ALPHA Trk/10"]);
  });

  it("does not tell anew when the end that it told of recovers before the one that now heads the incident", async () => {
    const { alerting, alpha, bravo, hook } = await pair();
    bravo.set("Trk/20 Atm", { AtmConnection: "AtmIf/31 Vcc/0.32" });
    alpha.set("Trk/10", DOWN);
    await alerting.tick();
    for (const name of ["Trk/20", "AtmIf/31"]) bravo.set(name, DOWN);
    await alerting.tick();
    await alerting.play(UP);
    expect(await headsOf(alerting)).toEqual(["ATM interface down BRAVO +1"]);
    for (const name of ["Trk/20", "AtmIf/31"]) bravo.set(name, UP);
    await alerting.tick();
    expect(statuses(hook)).toEqual(["firing", "resolved"]);
  });

  it("waits for a cause that is still pending", async () => {
    const { alerting, alpha, bravo, hook } = await pair();
    const { items } = await alerting.server.get("/alert-rules?metric=switch.reachable");
    await alerting.server.call("PATCH", `/alert-rules/${items[0].id}`, { forSeconds: 60 });
    bravo.agent.setSilent(true);
    alpha.set("Trk/10", DOWN);
    await alerting.tick();
    await alerting.tick();
    expect(hook.titles()).toEqual(["[CRITICAL] Switch unreachable: BRAVO"]);
  });

  it("mutes the far end of a locked trunk", async () => {
    const { alerting, hook, setEnds } = await pair();
    setEnds(LOCKED, DOWN);
    await alerting.tick();
    expect(await alerting.alerts()).toMatchObject([
      { switchName: "BRAVO", muted: true, mutedBy: "Its far end is locked" },
    ]);
    expect(hook.bodies).toEqual([]);
  });

  it("tells a channel of the symptom in its scope, with the cause, and of its recovery though the cause goes on", async () => {
    const { alerting, alpha, bravo } = await pair();
    const hook = await addWebhook(alerting.server, { scope: { switchIds: [alpha.id] } });
    bravo.agent.setSilent(true);
    alpha.set("Trk/10", DOWN);
    await alerting.tick();
    expect(hook.bodies).toMatchObject([
      { alerts: [{ name: "Trunk down", cause: { name: "Switch unreachable", switchName: "BRAVO" } }] },
    ]);
    await alerting.play(UP);
    expect(statuses(hook)).toEqual(["firing", "resolved"]);
  });
});

it(
  "tells once of each loss and each return in the simulated network, traps included",
  async () => {
    const { clock, network, running, server, ids } = await startWatchedNetwork({
      network: { switches: 4 },
      switches: QUICK,
    });
    async function minutes(count) {
      for (let minute = 0; minute < count; minute++) {
        await running.settled();
        clock.advance(60_000);
        await Promise.all(Object.values(ids).map((id) => server.services.poller.poll(id, ["state"])));
        await dispatch(server);
      }
    }
    await minutes(1);
    running.sendTrapsTo({ host: "127.0.0.1", port: boundTrapPort(server.services) });
    const hook = await addWebhook(server, { severities: ["critical", "major"], groupSeconds: 10 });
    await minutes(2);

    for (const [target, cause] of [
      ["TORONTO-OTTAWA", "Port down"],
      ["MONTREAL", "Switch unreachable"],
    ]) {
      hook.bodies.length = 0;
      network.fail(target);
      await minutes(3);
      expect(hook.bodies).toMatchObject([{ alerts: [{ name: cause }] }]);
      network.restore(target);
      await minutes(3);
      expect(statuses(hook)).toEqual(["firing", "resolved"]);
      clock.advance(3_600_000);
    }
  },
  HEAVY_MS,
);
