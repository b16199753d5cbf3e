import { expect, test } from "vitest";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { SwitchView } from "../snapshots/switch-view.ts";
import { Backlog } from "./backlog.ts";
import { dueTime } from "./due.ts";

async function polledSwitch() {
  const { server, clock, ids, pollAll } = await startWatchedNetwork({ nodes: ["REGINA"] });
  await pollAll();
  const view = server.services.network.get(ids.REGINA);
  const copy = (id, snapshot = view.snapshot) =>
    new SwitchView({ ...view.record, id }, snapshot, view.labels, { state: snapshot.state?.at });
  return { server, clock, view, restarted: copy, added: (id) => copy(id, { revision: 0 }) };
}

/** The switches started in these seconds by a server that never has time to spare. */
function startsWhenBusy(backlog, from, seconds) {
  const started = [];
  for (let now = from; now < from + seconds * SECOND; now += 25) {
    const id = backlog.next(now, false);
    if (id === undefined) continue;
    backlog.remove(id);
    started.push(id);
  }
  return started;
}

test("an edited switch keeps its regular poll, however often it is edited, and that poll can be late", async () => {
  const { server, clock, view } = await polledSwitch();
  const regular = Math.max(dueTime(view), clock.now());
  await server.call("PATCH", `/switches/${view.id}`, { tags: ["west"] });
  const edited = server.services.network.get(view.id);
  const backlog = new Backlog();
  const dueAt = backlog.add(edited, clock.now());
  expect(dueAt).toBeGreaterThan(clock.now());
  expect(dueAt).toBeLessThanOrEqual(regular);
  expect(backlog.add(edited, dueAt + 5 * SECOND)).toBe(dueAt);

  clock.advance(dueAt + 7 * SECOND - clock.now());
  await server.services.poller.pollIfDue(view.id, backlog.remove(view.id));
  expect((await server.get(`/switches/${view.id}/polls`)).items[0].lateMs).toBe(7 * SECOND);
});

test("after a restart, a busy server hurries once switches have waited for an interval", async () => {
  const { restarted } = await polledSwitch();
  const backlog = new Backlog();
  for (let number = 0; number < 200; number++) expect(backlog.add(restarted(`${number}`), 0)).toBeUndefined();
  expect(startsWhenBusy(backlog, 0, 60)).toHaveLength(30);
  expect(startsWhenBusy(backlog, MINUTE, 10)).toHaveLength(50);
  expect(backlog.remove("199")).toBe(MINUTE);
});

test("an import never hurries, and waits for the switches that were being watched", async () => {
  const { restarted, added } = await polledSwitch();
  const backlog = new Backlog();
  for (const id of ["a", "b", "c"]) backlog.add(added(id), 0);
  backlog.add(restarted("d"), 0);
  expect(startsWhenBusy(backlog, 10 * MINUTE, 3)).toEqual(["d", "a"]);
  expect(backlog.next(10 * MINUTE + 3 * SECOND, true)).toBe("b");
  expect(backlog.remove("b")).toBeUndefined();
});
