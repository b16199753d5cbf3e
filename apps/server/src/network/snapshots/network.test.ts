import { compareNames } from "@trunkwatch/passport/kinds";
import fc from "fast-check";
import { expect, test } from "vitest";
import { startTestServer } from "../../testing/server.ts";

const change = fc.record({
  action: fc.constantFrom("add", "add", "rename", "pause", "remove"),
  name: fc.constantFrom("edge9", "Edge9", "edge10", "CORE", "Zulu"),
  pick: fc.nat(),
});

test("switches stay in order of name, each once, as they are added, renamed, edited and removed", async () => {
  const server = await startTestServer();
  const names = new Map();
  let port = 1000;
  for (const { action, name, pick } of fc.sample(change, { seed: 7480, numRuns: 120 })) {
    const id = [...names.keys()][pick % names.size];
    if (action === "add" || !id) names.set(await server.addSwitch(port++, { name }), name);
    else if (action === "remove") {
      await server.call("DELETE", `/switches/${id}`);
      names.delete(id);
    } else {
      await server.call("PATCH", `/switches/${id}`, action === "rename" ? { name } : { paused: true });
      if (action === "rename") names.set(id, name);
    }
    const { network } = server.services;
    const views = network.all();
    expect(views.map((view) => [view.id, view.name]).sort()).toEqual([...names].sort());
    expect(views.every((view) => view === network.get(view.id))).toBe(true);
    expect(views.every((view, at) => compareNames((views[at - 1] ?? view).name, view.name) <= 0)).toBe(true);
  }
  expect(names.size).toBeGreaterThan(10);
});
