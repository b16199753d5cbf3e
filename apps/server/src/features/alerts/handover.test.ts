import { describe, expect, it } from "vitest";
import { addWebhook, BUSY_RULE, startAlertingServer } from "./testing/alerting-server.ts";
import { PORT, startLine } from "./testing/line.ts";
import { DOWN, UP } from "./testing/nodes.ts";

const act = ({ server }, name, { id }, body = {}) => server.call("POST", `/alerts/${name}`, { ids: [id], ...body });
const timeline = async ({ server }, { id }) =>
  (await server.get(`/alerts/${id}/events`)).items.map(({ type, message }) => `${type} ${message}`).reverse();

describe("hand-over", () => {
  it("keeps comments, assignee and ticket with the incident, when a deeper cause takes over and after it ends", async () => {
    const line = await startLine();
    line.faults.atmInterface(line.alpha, line.bravo);
    await line.tick();
    const [symptom] = await line.alerts("q=trunk");
    await act(line, "take", symptom);
    const [first] = await line.alerts("grouped=true");
    expect(first).toMatchObject({ name: "ATM interface down", acknowledged: true, assignee: first.acknowledgement.by });
    await act(line, "assign", first, { assignee: "Équipe transport", comment: "Over to you" });
    await act(line, "ticket", first, { ticket: "INC-4711" });

    line.faults.los(line.alpha, line.bravo);
    await line.tick();
    const handover = { assignee: "Équipe transport", ticket: "INC-4711", lastComment: { text: "Over to you" } };
    const [head] = await line.alerts("grouped=true");
    expect(head).toMatchObject({ name: "Port down", ...handover });
    for (const query of ["q=inc-4711", `q=${encodeURIComponent("équipe")}`, "assigned=true"])
      expect(await line.alerts(`grouped=true&${query}`)).toMatchObject([{ id: head.id }]);

    await act(line, "ticket", head, { ticket: "" });
    line.repair();
    await line.tick();
    await act(line, "comment", head, { comment: "Fibre cut, spliced" });
    await line.crash();
    expect(await line.alerts("grouped=true")).toMatchObject([
      { state: "resolved", ticket: null, lastComment: { text: "Fibre cut, spliced" } },
    ]);
    expect(await timeline(line, head)).toEqual(
      expect.arrayContaining(["commented Over to you", "ticket INC-4711", "commented Fibre cut, spliced"]),
    );
    expect((await line.server.get("/alerts/assignees")).items).toContain("Équipe transport");
  });

  it("silences one incident for two hours, even if it comes back, but not its neighbour or worse news", async () => {
    const down = { name: "Down", metric: "trunk.health", comparison: "==", threshold: "down", severity: "major" };
    const alerting = await startAlertingServer({ rules: [BUSY_RULE, down] });
    const hook = await addWebhook(alerting.server, { reminderMinutes: 30 });
    const sent = () => hook.bodies.splice(0).flatMap(({ alerts }) => alerts.map((a) => `${a.name} ${a.component}`));
    await alerting.play(90);
    await act(alerting, "silence", (await alerting.alerts())[0]);
    await alerting.play(10);
    sent();

    alerting.alpha.set("Trk/11", { ...UP, Utilization: 90 });
    await alerting.tick(1800);
    await alerting.play(90);
    await alerting.tick(3600);
    expect(sent()).toEqual(["Busy Trk/11", "Busy Trk/11"]);
    const [again] = await alerting.alerts("state=firing&component=Trk/10");
    expect(again).toMatchObject({ muted: true, silence: { until: "2026-03-02T14:01:00.000Z" } });
    alerting.alpha.set("Trk/11", { Utilization: 10 });
    await alerting.tick();
    sent();
    await alerting.tick(1800);
    expect(sent()).toEqual(["Busy Trk/10"]);

    await act(alerting, "silence", again);
    await alerting.play(DOWN);
    expect(sent()).toEqual(["Down Trk/10"]);
  });

  it("refuses what makes no sense, and says why", async () => {
    const alerting = await startAlertingServer();
    await alerting.play(DOWN);
    const ids = (await alerting.alerts()).map(({ id }) => id);
    for (const [name, body, field] of [
      ["comment", { comment: " " }, "comment"],
      ["silence", { minutes: 0 }, "minutes"],
      ["silence", { minutes: 20_000 }, "minutes"],
      ["assign", { assignee: "x".repeat(101) }, "assignee"],
      ["ticket", {}, "ticket"],
    ]) {
      const reply = await alerting.server.request("POST", `/alerts/${name}`, { ids, ...body });
      expect([reply.statusCode, reply.json().errors[0].field]).toEqual([400, field]);
    }
    const backwards = await alerting.server.request("GET", "/alerts/shift?from=2027-01-01T00:00:00Z");
    expect(backwards.json().detail).toContain("must begin before it ends");
  });
});

it("sums up a shift: what was opened, resolved and left open, and who has what", async () => {
  const alerting = await startAlertingServer();
  async function set(trunk, state, hours) {
    alerting.alpha.set(trunk, state);
    await alerting.tick(hours * 3600);
  }
  await set("Trk/1", DOWN, 1);
  await set("Trk/2", DOWN, 1);
  await set("Trk/2", UP, 1);
  await set("Trk/3", DOWN, 20);
  await set("Trk/4", DOWN, 1);
  await set("Trk/3", UP, 1);
  await act(alerting, "assign", (await alerting.alerts("component=Trk/4"))[0], { assignee: "Transport" });
  const components = (...names) => ({ total: names.length, items: names.map((component) => ({ component })) });
  expect(await alerting.server.get("/alerts/shift")).toMatchObject({
    opened: 2,
    resolved: components("Trk/3"),
    open: components("Trk/4", "Trk/1"),
    inherited: 1,
    assignees: [
      { assignee: null, open: 1 },
      { assignee: "Transport", open: 1 },
    ],
    log: { items: [{ type: "assigned", subject: "Trunk down: ALPHA Trk/4" }] },
  });
  expect(await alerting.server.get("/alerts/shift?to=2026-03-02T14:30:00Z")).toMatchObject({
    opened: 2,
    resolved: components(),
    open: components("Trk/2", "Trk/1"),
    log: { total: 0 },
  });
});

it("shows the line errors and provisioning changes before an incident, at both ends", async () => {
  const line = await startLine();
  const { alpha, bravo } = line;
  for (const minute of [0, 1, 2]) {
    for (const port of [PORT, "Lp/1 DS3/7"])
      bravo.set(port, { ...UP, RunningTime: minute * 60, LineErroredSec: minute * 15 });
    await line.tick();
  }
  alpha.set("AtmIf/12", { ...UP, InterfaceName: "Lp/1 DS3/1" });
  await line.tick();
  alpha.set("AtmIf/12", { InterfaceName: "Lp/1 DS3/2" });
  await line.tick();
  line.faults.los(bravo, alpha);
  bravo.set(PORT, { RunningTime: 240, LineErroredSec: 150 });
  await line.tick(120);
  const [{ id }] = await line.alerts("state=firing&grouped=true");
  const around = async (query = "") => (await line.server.get(`/alerts/${id}/context${query}`)).items;
  expect((await around()).filter(({ type }) => type !== "state")).toMatchObject([
    { type: "provisioning", name: "Lp/1 DS3/7" },
    { type: "lineErrors", switchName: "BRAVO", name: PORT, message: "ES up to 25%" },
    { type: "provisioning", switchName: "ALPHA", name: "AtmIf/12" },
    { type: "provisioning", message: "Port changed from Lp/1 DS3/1 to Lp/1 DS3/2" },
  ]);
  expect(await around()).toContainEqual(expect.objectContaining({ message: "From up to down. LOS: loss of signal" }));
  expect(new Set((await around("?minutes=1")).map(({ type }) => type))).toEqual(new Set(["state"]));
});
