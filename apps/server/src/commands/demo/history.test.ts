import { expect, it } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { fillHistory } from "./history.ts";
import { Past } from "./past.ts";
import { SPANS } from "./spans.ts";

it("gives the planner a pool and a trunk that are filling", { timeout: 300_000 }, async () => {
  const { server, ids, clock, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO"] });
  await pollAll();
  const weeks = SPANS.filter(({ only }) => only);
  await fillHistory(server.services, new Past({ origin: clock.now() }), new Map(Object.entries(ids)), weeks);
  const filling = async () =>
    (await server.get("/planning/forecasts?outlook=filling")).items.map(({ name, measure }) => `${name} ${measure}`);
  await expect
    .poll(filling, { timeout: 60_000 })
    .toEqual(expect.arrayContaining(["AtmIf/12 pool 1 booked", "Trk/20 transmit"]));
});
