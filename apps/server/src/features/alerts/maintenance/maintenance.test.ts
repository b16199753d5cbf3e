import { describe, expect, it } from "vitest";
import { addWebhook, startAlertingServer } from "../testing/alerting-server.ts";
import { DOWN, joinByTrunk, UP } from "../testing/nodes.ts";
import { periodAt } from "./schedule.ts";

const ONE_HOUR = { type: "once", startsAt: "2026-03-02T12:00:00Z", endsAt: "2026-03-02T13:00:00Z" };
const plan = (alerting, scope, schedule = ONE_HOUR) =>
  alerting.server.call("POST", "/maintenance-windows", { name: "Card swap", schedule, scope });

describe("a weekly window", () => {
  it.each([
    ["runs past midnight", "sat", "23:00", "UTC", "2026-03-08T00:30Z", "2026-03-07T23:00Z"],
    ["is next week's once over", "sat", "23:00", "UTC", "2026-03-08T01:00Z", "2026-03-14T23:00Z"],
    ["keeps local time in winter", "mon", "02:00", "America/Toronto", "2026-03-01T00:00Z", "2026-03-02T07:00Z"],
    ["keeps local time in summer", "mon", "02:00", "America/Toronto", "2026-03-08T00:00Z", "2026-03-09T06:00Z"],
    [
      "starts later where the clocks skip its time",
      "sun",
      "02:30",
      "America/Toronto",
      "2026-03-07T00:00Z",
      "2026-03-08T07:30Z",
    ],
    [
      "starts the first time where they repeat it",
      "sun",
      "01:30",
      "America/Toronto",
      "2026-10-31T00:00Z",
      "2026-11-01T05:30Z",
    ],
    ["takes its weekday from its zone", "mon", "00:15", "Asia/Kathmandu", "2026-03-01T00:00Z", "2026-03-01T18:30Z"],
    [
      "knows half hours west of Greenwich",
      "mon",
      "02:00",
      "America/St_Johns",
      "2026-03-01T00:00Z",
      "2026-03-02T05:30Z",
    ],
  ])("%s", (_, day, startTime, timeZone, now, start) => {
    const period = periodAt(
      { type: "weekly", days: [day], startTime, durationMinutes: 120, timeZone },
      Date.parse(now),
    );
    expect(period).toEqual({ startsAt: Date.parse(start), endsAt: Date.parse(start) + 7_200_000 });
  });
});

describe("maintenance", () => {
  it("mutes its scope and the far ends of its trunks, says so, and tells of what outlasts it", async () => {
    const alerting = await startAlertingServer({ names: ["ALPHA", "BRAVO"] });
    const [alpha, bravo] = alerting.nodes;
    joinByTrunk(alpha, "Trk/10", bravo, "Trk/20");
    const hook = await addWebhook(alerting.server);
    expect(await plan(alerting, { switchIds: [alpha.id] })).toMatchObject({ active: true });
    await alerting.tick();
    bravo.set("Trk/20", DOWN);
    bravo.set("Trk/21", DOWN);
    await alerting.tick();
    expect(await alerting.alerts("muted=true")).toMatchObject([
      { component: "Trk/20", state: "firing", mutedBy: "Maintenance: Card swap" },
    ]);
    expect(hook.titles()).toEqual(["[MAJOR] Trunk down: BRAVO Trk/21"]);
    await alerting.tick(3600);
    expect(hook.titles().slice(1)).toEqual(["[MAJOR] Trunk down: BRAVO Trk/20 to ALPHA"]);
  });

  it("sends a recovery where the firing was sent, though muted since, and none where it was not", async () => {
    const alerting = await startAlertingServer();
    const hook = await addWebhook(alerting.server, { reminderMinutes: 1 });
    await alerting.play(DOWN);
    await plan(
      alerting,
      {},
      { type: "weekly", days: ["mon"], startTime: "07:00", durationMinutes: 60, timeZone: "America/Toronto" },
    );
    alerting.alpha.set("Trk/11", DOWN);
    await alerting.tick();
    alerting.alpha.set("Trk/11", UP);
    await alerting.play(UP);
    expect(hook.titles()).toEqual(["[MAJOR] Trunk down: ALPHA Trk/10", "[RESOLVED] Trunk down: ALPHA Trk/10"]);
  });

  it("refuses a window that ends before it starts, is over, or has no such zone", async () => {
    const { server } = await startAlertingServer();
    for (const [field, schedule] of [
      ["schedule.endsAt", { ...ONE_HOUR, startsAt: "2026-03-02T14:00:00Z" }],
      ["schedule.endsAt", { type: "once", startsAt: "2026-03-01T10:00:00Z", endsAt: "2026-03-01T11:00:00Z" }],
      [
        "schedule.timeZone",
        { type: "weekly", days: ["mon"], startTime: "07:00", durationMinutes: 5, timeZone: "Mars/Base" },
      ],
    ]) {
      expect(
        (await server.request("POST", "/maintenance-windows", { name: "Work", schedule })).json().errors,
      ).toMatchObject([{ field }]);
    }
  });
});
