import { expect, test } from "vitest";
import { MINUTE } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";

test("a routine poll leaves provisioned columns out, until provisioning changes or an operator asks", async () => {
  const { server, network, clock, ids } = await startWatchedNetwork({ nodes: ["OTTAWA"] });
  const { poller } = server.services;
  async function scheduledPoll() {
    clock.advance(MINUTE);
    await poller.pollIfDue(ids.OTTAWA);
    return (await server.get(`/switches/${ids.OTTAWA}`)).lastPoll;
  }
  const first = await server.poll(ids.OTTAWA);
  const { values: whole } = await poller.poll(ids.OTTAWA, ["state"]);
  // The two after a read of the long tables are routine.
  while (!(await scheduledPoll()).tiers.includes("bulk"));

  const routine = await scheduledPoll();
  expect(routine).toMatchObject({ status: "ok", tiers: ["state"] });
  expect(routine.values).toBeLessThan(whole);

  network.setCost("TORONTO-OTTAWA", 77);
  expect((await scheduledPoll()).values).toBeGreaterThanOrEqual(whole);
  expect((await server.get("/trunks?filter=pors.cost=77")).total).toBe(1);
  expect((await server.poll(ids.OTTAWA)).values).toBeGreaterThanOrEqual(first.values);
});
