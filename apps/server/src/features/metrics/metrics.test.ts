import { gunzipSync } from "node:zlib";
import { METRICS } from "@trunkwatch/passport/kinds";
import { expect, test } from "vitest";
import { startWatchedNetwork } from "../../testing/network.ts";
import { ADMIN_TOKEN } from "../../testing/server.ts";
import { FAMILIES } from "./names.ts";

function scrape(server, query = "", headers = {}) {
  return server.app.inject({
    url: `/metrics${query}`,
    headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers },
  });
}

async function samples(server, query = "") {
  const lines = (await scrape(server, query)).body.split("\n").filter((line) => /^\w/.test(line));
  return new Map(lines.map((line) => [line.replace(/ \S+$/, ""), Number(line.split(" ").at(-1))]));
}

test("every metric has a name of its own, in a base unit", () => {
  expect(new Set(FAMILIES.map(({ name }) => name)).size).toBe(METRICS.length);
  // A unit that names.ts does not know would be exported as it is.
  const unconverted = FAMILIES.filter(
    ({ name }, index) => METRICS[index].unit && !/_(ratio|seconds|bytes|per_second|celsius)$/.test(name),
  );
  expect(unconverted).toEqual([]);
});

test("gives readings in base units, and leaves out what is unknown or stale", async () => {
  const { server, ids, clock, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO"] });
  await pollAll();
  const node = `switch="TORONTO",switch_id="${ids.TORONTO}"`;
  const trunk = (await server.get("/trunks?health=up")).items[0];
  const labels = `${node},component="${trunk.name}"`;
  const first = await samples(server);
  expect(trunk.utilizationPercent).toBeGreaterThan(0);
  expect(first.get(`trunkwatch_trunk_utilization_ratio{${labels}}`)).toBe(trunk.utilizationPercent / 100);
  expect(first.get(`trunkwatch_trunk_speed_bytes_per_second{${labels}}`)).toBe(trunk.speedBps / 8);
  expect(first.get(`trunkwatch_trunk_round_trip_delay_seconds{${labels}}`)).toBe(trunk.roundTripDelayMs / 1000);
  expect(first.get(`trunkwatch_trunk_health{${labels},state="up"}`)).toBe(1);
  expect(first.get(`trunkwatch_switch_reachable{${node}}`)).toBe(1);
  expect(first.get('trunkwatch_polls_total{status="ok"}')).toBe(1);
  expect(first.get("trunkwatch_snmp_requests_total")).toBe(
    (await server.get(`/switches/${ids.TORONTO}`)).lastPoll.requests,
  );
  expect(first.get("trunkwatch_database_up")).toBe(1);

  // A rate needs two polls.
  const rate = `trunkwatch_trunk_rx_packets_per_second{${labels}}`;
  expect(first.has(rate)).toBe(false);
  clock.advance(60_000);
  await pollAll();
  expect((await samples(server)).get(rate)).toBeGreaterThan(0);

  clock.advance(3_600_000);
  const late = [...(await samples(server, "?exclude=server")).keys()];
  expect(late).toEqual([expect.stringMatching(/^trunkwatch_switch_info\{.*node="TORONTO"/)]);
});

test("a silent switch is unreachable, and has no other readings", async () => {
  const switches = { timeoutMs: 100, retries: 0 };
  const { server, ids, running, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO"] });
  await pollAll();
  await running.close();
  await server.call("PATCH", `/switches/${ids.TORONTO}`, switches);
  await server.poll(ids.TORONTO);
  const found = await samples(server);
  expect(found.get(`trunkwatch_switch_reachable{switch="TORONTO",switch_id="${ids.TORONTO}"}`)).toBe(0);
  expect([...found.keys()].filter((name) => name.includes("component="))).toEqual([]);
});

test("escapes names, filters, compresses, and needs a token", async () => {
  const { server, pollAll } = await startWatchedNetwork({ nodes: ["TORONTO"], switches: { name: 'a"b\\c' } });
  await pollAll();
  const { body } = await scrape(server, "?include=trunk");
  expect(body).toContain(String.raw`{switch="a\"b\\c",`);
  expect(body.split("\n").filter((line) => line && !line.includes("trunkwatch_trunk_"))).toEqual([]);
  expect((await samples(server, "?include=trunk&tag=nowhere")).size).toBe(0);
  const zipped = await scrape(server, "?include=trunk", { "accept-encoding": "gzip" });
  expect(gunzipSync(zipped.rawPayload).toString()).toBe(body);
  expect((await server.app.inject({ url: "/metrics" })).statusCode).toBe(401);
});
