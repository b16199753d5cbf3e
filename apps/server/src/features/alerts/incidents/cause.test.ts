import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dispatch, headsOf } from "../testing/alerting-server.ts";
import { CARD, CIRCUIT, PORT, SERVICE, startLine } from "../testing/line.ts";
import { DOWN } from "../testing/nodes.ts";
import { startTrapServer } from "../traps/testing/trap-server.ts";

const statuses = ({ hook }) => hook.bodies.map(({ status }) => status);

describe("the cause comes first", () => {
  it("heads an incident with the lowest layer that explains it, at the end where it is", async () => {
    const line = await startLine();
    const { alpha, bravo, hook } = line;
    for (const [fault, name, component] of [
      ["card", "Card down", CARD],
      ["los", "Port down", PORT],
      ["ais", "Port down", PORT],
      ["atmInterface", "ATM interface down", "AtmIf/10"],
    ]) {
      hook.bodies.length = 0;
      line.faults[fault](bravo, alpha);
      await line.tick(3600);
      const [head, ...others] = await line.alerts("state=firing&grouped=true");
      expect([head, others]).toMatchObject([{ name, switchName: "BRAVO", component }, []]);
      expect(head.affects).toContain(`1 down (${SERVICE})`);
      expect(await line.alerts(`state=firing&causeId=${head.id}`)).toContainEqual(
        expect.objectContaining({ name: "Service down", label: SERVICE }),
      );
      line.repair();
      await line.tick();
      await line.tick();
      expect([fault, statuses(line)]).toEqual([fault, ["firing", "resolved"]]);
    }
  });

  it("makes one incident of a noisy span, headed by the end that receives the errors", async () => {
    const line = await startLine();
    for (const minutes of [0, 1, 6]) {
      for (const node of line.nodes) node.set(PORT, { RunningTime: minutes * 60 });
      line.alpha.set(`${PORT} CBit`, { FarEndErroredSec: minutes * 12 });
      line.bravo.set(PORT, { LineErroredSec: minutes * 12 });
      await line.tick(minutes === 6 ? 300 : 60);
    }
    expect(await headsOf(line)).toEqual(["Line errors BRAVO +1"]);
    expect((await line.alerts("grouped=true"))[0].affects).toBe(`1 service, still up (${SERVICE})`);
  });

  it("does not report the errored seconds of an outage once it is over", async () => {
    const line = await startLine();
    async function minute(at, erroredSeconds) {
      line.alpha.set(PORT, { RunningTime: at * 60, LineErroredSec: erroredSeconds });
      await line.tick();
    }
    await minute(0, 0);
    line.faults.los(line.alpha, line.bravo);
    for (const at of [1, 2, 3, 4, 5]) await minute(at, at * 60);
    expect(await line.alerts("grouped=true")).toMatchObject([{ name: "Port down" }]);
    line.repair();
    for (const at of [6, 7]) await minute(at, 330);
    expect(await line.alerts("q=errored")).toMatchObject([{ name: "Line errors", state: "resolved" }]);
    expect(statuses(line)).toEqual(["firing", "resolved"]);
  });

  it("raises nothing for a port on which nothing runs, unless a rule asks for those", async () => {
    const line = await startLine();
    line.alpha.set("Lp/1 DS3/1", { ...DOWN, LosAlarm: "on" });
    await line.tick();
    expect(await line.alerts()).toEqual([]);

    line.alpha.set("AtmIf/11", { ...DOWN, InterfaceName: "Lp/1 DS3/1" });
    await line.tick();
    expect(await headsOf(line)).toEqual(["Port down ALPHA +1"]);
    line.alpha.remove("AtmIf/11");
    await line.tick();
    expect(await line.alerts("grouped=true")).toMatchObject([{ name: "Port down", resolution: "unused" }]);

    const [{ id }] = (await line.server.get("/alert-rules")).items.filter(({ name }) => name === "Port down");
    await line.server.call("PATCH", `/alert-rules/${id}`, { includeUnused: true });
    await line.tick();
    expect(await headsOf(line)).toEqual(["Port down ALPHA +0"]);
  });

  it("joins a late power alarm to its hardware failure, and escalates that when a second part fails", async () => {
    const alerting = await startTrapServer({});
    alerting.alpha.set("Shelf", { HardwareFailures: ["powerConverter"] });
    await alerting.tick();
    const [{ id }] = await alerting.alerts();
    await alerting.server.call("POST", "/alerts/acknowledge", { ids: [id] });
    await alerting.tick(3600);
    await alerting.trap({
      componentName: "EM/ALPHA SHELF",
      severity: "major",
      alarmType: "equipment",
      probableCause: "powerProblem",
    });
    await alerting.tick();
    expect(await alerting.alerts("grouped=true")).toMatchObject([{ id, symptomCount: 1, acknowledged: true }]);

    alerting.alpha.set("Shelf", { HardwareFailures: ["powerConverter", "coolingUnit"] });
    await alerting.tick();
    expect(await alerting.alerts("grouped=true")).toMatchObject([
      { id, name: "Hardware failure", acknowledged: false },
    ]);
  });
});

describe("a named service", () => {
  it("alerts once by itself where nothing explains it, and stops when its name is taken away", async () => {
    const line = await startLine();
    line.faults.circuit();
    for (const node of line.nodes) node.set("AtmIf/10 Vcc/0.41", DOWN);
    await line.tick();
    await line.tick();
    expect(await line.alerts()).toMatchObject([{ name: "Service down", label: SERVICE, causeId: null }]);
    expect(line.hook.titles()).toEqual([expect.stringContaining(SERVICE)]);

    await line.server.call("PUT", "/labels", { switchId: line.bravo.id, component: CIRCUIT, label: null });
    await line.tick();
    expect(await line.alerts()).toMatchObject([{ state: "resolved", resolution: "serviceChanged" }]);
  });

  it("is not reported after its cause has recovered, while another switch's circuits are yet to be read", async () => {
    const line = await startLine();
    line.faults.los(line.alpha, line.bravo);
    await line.tick();
    const [{ switchId }] = await line.alerts("q=service");
    const [home, other] = line.nodes.toSorted((node) => (node.id === switchId ? -1 : 1));
    line.repair();
    for (const tiers of [["state"], ["state"], ["state"], ["state", "bulk"], ["state"]]) {
      line.clock.advance(30_000);
      await line.server.poll(home.id);
      line.clock.advance(30_000);
      await line.server.services.poller.poll(other.id, tiers);
      await dispatch(line.server);
    }
    expect(await line.alerts("state=firing")).toEqual([]);
    expect(statuses(line)).toEqual(["firing", "resolved"]);
  });

  it("is reported if it stays down after its cause has recovered", async () => {
    const line = await startLine();
    line.faults.los(line.alpha, line.bravo);
    await line.tick();
    line.repair();
    line.faults.circuit();
    for (let minute = 0; minute < 7; minute++) await line.tick();
    expect(line.hook.titles()).toEqual([
      expect.stringMatching(/^\[MAJOR\] Port down/),
      expect.stringMatching(/^\[RESOLVED\] Port down/),
      expect.stringMatching(/^\[MAJOR\] Service down/),
    ]);
  });
});

it("makes one incident of any run of faults and repairs, and never reports a fault while all is well", async () => {
  const line = await startLine();
  const { alpha, bravo, hook } = line;
  const episode = fc.record({
    fault: fc.constantFrom("card", "los", "ais", "atmInterface", "circuit"),
    ends: fc.constantFrom([alpha, bravo], [bravo, alpha]),
    pollOrder: fc.constantFrom([alpha, bravo], [bravo, alpha]),
    pollGapSeconds: fc.integer({ min: 1, max: 59 }),
    quietMinutes: fc.constantFrom(0, 1, 5, 11, 11, 11, 20),
  });
  for (const [at, { fault, ends, pollOrder, pollGapSeconds, quietMinutes }] of fc
    .sample(episode, { seed: 14, numRuns: 16 })
    .entries()) {
    const step = `${at}: ${fault} at ${ends[0].name}`;
    async function twoRounds() {
      for (const node of [...pollOrder, ...pollOrder])
        await line.tick(node === pollOrder[0] ? 60 - pollGapSeconds : pollGapSeconds, [node]);
    }
    line.faults[fault](...ends);
    await twoRounds();
    expect(await headsOf(line), step).toHaveLength(1);
    expect(statuses(line), step).toContain("firing");

    const sent = hook.bodies.length;
    line.repair();
    await twoRounds();
    await line.tick(quietMinutes * 60);
    expect(statuses(line).slice(sent), step).not.toContain("firing");
  }
  await line.tick(3600);
  await line.tick();
  expect(await line.alerts("state=firing")).toEqual([]);
  const lastWord = new Map(hook.bodies.flatMap(({ alerts, status }) => alerts.map(({ id }) => [id, status])));
  expect(new Set(lastWord.values())).toEqual(new Set(["resolved"]));
});
