import { openReader } from "@trunkwatch/snmp";
import { expect, test } from "vitest";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import { startWatchedNetwork } from "../../testing/network.ts";
import { startTestServer } from "../../testing/server.ts";

test("a read that is held up after the uptime gives no spike, and the next no dip", async () => {
  const { clock, running } = await startWatchedNetwork({ nodes: [] });
  let holdUpMs = 0;
  // The first request of a poll asks for the uptime; the switch's counters run on while the second waits.
  const heldUp = (target, options) => {
    let requests = 0;
    const gate = (request) => {
      if (++requests === 2) clock.advance(holdUpMs);
      return options.gate(request);
    };
    return openReader(target, { ...options, gate });
  };
  const server = await startTestServer({}, { clock, openReader: heldUp });
  const id = await server.addSwitch(running.node("QUEBEC").port, { timeoutMs: 20_000 });

  const loads = [];
  for (holdUpMs of [0, 0, 45 * SECOND, 0]) {
    const began = clock.now();
    await server.poll(id);
    clock.advance(began + MINUTE - clock.now());
    const [busiest] = (await server.get("/atm-interfaces?sort=txCellsPerSecond&order=desc")).items;
    loads.push(busiest.txCellsPerSecond / busiest.txUtilizationPercent);
  }
  const [, usual, late, after] = loads;
  expect(late / usual).toBeCloseTo(1, 0.5);
  expect(after / usual).toBeCloseTo(1, 0.5);
});
