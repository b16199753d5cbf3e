import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ADMIN_TOKEN } from "../../testing/server.ts";

test("promtool finds no fault in the demo network's metrics, and no series is there twice", async () => {
  const { server, ids, clock, pollAll } = await startWatchedNetwork();
  await server.call("PATCH", `/switches/${ids.TORONTO}`, { name: 'Zürich "east" \\' });
  await pollAll();
  clock.advance(60_000);
  await pollAll();
  const reply = await fetch(`${await server.listen()}/metrics`, {
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
  });
  const input = await reply.text();
  expect(input).toContain("\ntrunkwatch_circuit_tx_bytes_per_second{");

  expect(spawnSync("promtool", ["check", "metrics"], { input, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
  const series = input.match(/^\w.*(?= )/gm);
  expect(new Set(series).size).toBe(series.length);
});
