import { describe, expect, test } from "vitest";
import { sortedView } from "../../simulator/src/agent/index.ts";
import { unpackMemory } from "./read/memory.ts";
import { column, IMPATIENT, readerFor, serve, TABLE, table, text, varbindsOf, within } from "./testing/agent.ts";

const DATA = table();
const COLUMNS = [1, 2, 3, 4, 5, 6].map(column);
const ALL = within(DATA, COLUMNS);

describe("learning about an agent", () => {
  async function poll(port: number, profile = {}) {
    const reader = readerFor(port, { version: "auto", timeoutMs: 150, retries: 2 }, { profile });
    expect(varbindsOf(await reader.readColumns(COLUMNS))).toEqual(ALL);
    return { profile: reader.profile(), ...reader.stats() };
  }

  test("auto prefers v2c", async () => {
    expect((await poll((await serve(DATA)).port)).profile).toMatchObject({ version: "2c", bulk: true });
  });

  test("auto falls back to v1, and then sends nothing that goes unanswered", async () => {
    const agent = await serve(DATA, { versions: ["1"] });
    const first = await poll(agent.port);
    expect(first.profile.version).toBe("1");
    expect(first.timeouts).toBeGreaterThanOrEqual(2);
    const reader = readerFor(agent.port, { version: "auto" }, { profile: first.profile });
    await reader.readColumns(COLUMNS);
    expect(reader.stats()).toMatchObject({ timeouts: 0, values: ALL.length });
  });

  test.each([
    ["2c", "1"],
    ["1", "2c"],
  ] as const)("auto finds out again when v%s gives way to v%s", async (remembered, actual) => {
    const agent = await serve(DATA, { versions: [actual] });
    expect((await poll(agent.port, { version: remembered })).profile.version).toBe(actual);
  });

  test.each([
    [{ "too-big": 484 }, ({ messageBytes }) => messageBytes < 700],
    [{ "drop-oversized": 484 }, ({ messageBytes }) => messageBytes < 700],
    [{ "no-bulk": true }, ({ bulk }) => bulk === false],
  ] as const)("%j is remembered, and checked again some polls later", async (faults, isLimited) => {
    const agent = await serve(DATA, { faults });
    const { profile } = await poll(agent.port);
    expect(profile).toSatisfy(isLimited);
    agent.setFaults({});
    const kept = (await poll(agent.port, { ...profile, recheckIn: 1 })).profile;
    expect(kept).toSatisfy(isLimited);
    expect((await poll(agent.port, kept)).profile).toMatchObject({ messageBytes: 1400, bulk: true });
  });

  test.each([484, 600, 1024, 1300])("after a few polls, no request is too big for %d bytes", async (bytes) => {
    const agent = await serve(table(200), { faults: { "too-big": bytes } });
    let [profile, memory] = [{}, {}];
    for (let polls = 0; polls < 4; polls++) {
      agent.resetCounters();
      const reader = readerFor(agent.port, { version: "1" }, { profile });
      memory = (await reader.readColumns(COLUMNS, memory)).memory;
      profile = reader.profile();
    }
    expect(agent.counters.oids).toHaveLength(6 * 200 + 1);
    expect(agent.counters.replyBytes / agent.counters.requests).toBeGreaterThan(0.75 * bytes);
  });

  test("a failing column is asked for apart from the others, until it works again", async () => {
    const agent = await serve(DATA, { faults: { "gen-err": column(3), "wrong-error-index": true } });
    const reader = readerFor(agent.port, { version: "1" });
    const { memory } = await reader.readColumns(COLUMNS);
    agent.resetCounters();
    const second = await reader.readColumns(COLUMNS, memory);
    expect(agent.counters.oids.length).toBeLessThan(5 * 40 + 5);
    agent.setFaults({});
    expect(varbindsOf(await reader.readColumns(COLUMNS, second.memory))).toEqual(ALL);
  });

  test("loss does not shrink messages", async () => {
    const data = table(400);
    const agent = await serve(data, { faults: { loss: true } });
    const reader = readerFor(agent.port, { timeoutMs: 40, retries: 1 });
    expect(varbindsOf(await reader.readColumns(COLUMNS))).toEqual(within(data, COLUMNS));
    expect(reader.profile().messageBytes).toBeGreaterThan(1300);
  });
});

describe("failing", () => {
  test.each([
    ["1", {}, 5],
    ["auto", { version: "2c", messageBytes: 700 }, 6],
    ["auto", {}, 8],
  ] as const)(
    "a dead agent costs %s with %j one round of timeouts, and keeps its profile",
    async (version, profile, sent) => {
      const agent = await serve(DATA, { community: "another" });
      const reader = readerFor(agent.port, { version, ...IMPATIENT }, { profile });
      const reads = [await reader.readColumns(COLUMNS), await reader.get([ALL[0].oid]), await reader.walk(TABLE)];
      for (const read of reads) expect(read).toMatchObject({ status: "failed", problems: [{ code: "timeout" }] });
      expect(reader.stats()).toEqual({ requests: sent, timeouts: sent, values: 0 });
      expect(reader.profile()).toEqual(profile);
    },
  );

  test("a failed read keeps the memory that it was given", async () => {
    const agent = await serve(DATA);
    const { memory } = await readerFor(agent.port).readColumns(COLUMNS);
    agent.setSilent(true);
    expect((await readerFor(agent.port, IMPATIENT).readColumns(COLUMNS, memory)).memory).toEqual(memory);
  });

  test.each([
    [{ community: "" }, "badTarget"],
    [{ version: "3" }, "badTarget"],
    [{ host: "" }, "unknownHost"],
    [{ port: 70_000 }, "network"],
  ] as const)("%j fails with %s", async (target, code) => {
    const agent = await serve(DATA);
    expect(await readerFor(agent.port, target).get([ALL[0].oid])).toMatchObject({
      status: "failed",
      problems: [{ code }],
    });
    expect(agent.counters.requests).toBe(0);
  });

  test("an invalid OID costs only itself", async () => {
    const read = await readerFor((await serve(DATA)).port).readColumns([column(1), "1.3.x"]);
    expect(read).toMatchObject({ status: "partial", problems: [{ code: "badOid", columns: ["1.3.x"] }] });
    expect(varbindsOf(read)).toEqual(within(DATA, [column(1)]));
  });

  test("a value too large for any message is named", async () => {
    const huge = { oid: `${column(9)}.1`, value: text("x".repeat(2000)) };
    const read = await readerFor((await serve([...DATA, huge])).port).get([ALL[0].oid, huge.oid]);
    expect(read).toMatchObject({ status: "partial", problems: [{ code: "tooBig", columns: [huge.oid] }] });
    expect([...read.values.keys()]).toEqual([ALL[0].oid]);
  });

  test("an abort ends the request in flight, and closing twice is harmless", async () => {
    const agent = await serve(DATA, { faults: { "silence-after": 0 } });
    const controller = new AbortController();
    const reader = readerFor(agent.port, { timeoutMs: 600_000 }, { signal: controller.signal });
    const reading = reader.readColumns(COLUMNS);
    await expect.poll(() => agent.counters.requests, { timeout: 30_000 }).toBe(1);
    controller.abort();
    reader.close();
    expect(await reading).toMatchObject({ status: "failed", problems: [{ code: "cancelled" }] });
  });
});

describe("sparing the agent", () => {
  test("calls made together keep one request in flight, each through the gate", async () => {
    const agent = await serve(DATA, { delayMs: 3 });
    let gated = 0;
    const gate = (request) => {
      gated++;
      return request();
    };
    const reader = readerFor(agent.port, {}, { gate });
    await Promise.all([reader.readColumns(COLUMNS), reader.walk(TABLE), reader.get([ALL[0].oid])]);
    expect(agent.counters).toMatchObject({ mostInFlight: 1, requests: gated });
  });

  test.each(["1", "2c"] as const)(
    "over v%s a later read fills its datagrams, among 300 absent columns",
    async (version) => {
      const agent = await serve(table(300));
      const columns = [...COLUMNS, ...Array.from({ length: 300 }, (_, at) => column(at + 10))];
      const { memory } = await readerFor(agent.port, { version }).readColumns(columns);
      agent.resetCounters();
      await readerFor(agent.port, { version }).readColumns(columns, memory);
      expect(agent.counters.replyBytes / agent.counters.requests).toBeGreaterThan(1300);
      expect(agent.counters.oids.length).toBeLessThanOrEqual(6 * 300 + 1);
      expect(new Set(Array.from(unpackMemory(memory).values(), ({ instances }) => instances)).size).toBe(2);
    },
  );

  test.each(["1", "2c"] as const)(
    "over v%s a first read does not ask about each of 900 absent columns",
    async (version) => {
      const agent = await serve(DATA);
      const absent = Array.from({ length: 900 }, (_, at) => column(at + 10));
      const read = await readerFor(agent.port, { version }).readColumns([...COLUMNS, ...absent]);
      expect(read.status).toBe("complete");
      expect(varbindsOf(read)).toEqual(ALL);
      expect(agent.counters.oids.filter((oid) => absent.includes(oid)).length).toBeLessThan(100);
    },
  );

  test("a first v1 read of one long column reads it in several places at once", async () => {
    const agent = await serve(table(600));
    const read = await readerFor(agent.port, { version: "1" }).readColumns([column(1)]);
    expect(varbindsOf(read)).toHaveLength(600);
    expect(agent.counters.requests).toBeLessThan(250);
  });

  test("an agent that mishandles instances which do not exist loses no rows to that", async () => {
    const view = sortedView(DATA);
    const next = (oid: string) => view.next(view.get(oid) || !oid.startsWith(`${column(1)}.`) ? oid : column(2));
    const agent = await serve([], { view: { get: view.get, next } });
    const read = await readerFor(agent.port, { version: "1" }).readColumns([column(1)]);
    expect(varbindsOf(read)).toEqual(within(DATA, [column(1)]));
  });

  test("a v1 get steps over absent instances without a retry for each", async () => {
    const agent = await serve(DATA);
    const oids = Array.from({ length: 90 }, (_, row) => `${column(1)}.${row}`);
    expect((await readerFor(agent.port, { version: "1" }).get(oids)).values.size).toBe(30);
    expect(agent.counters.requests).toBeLessThanOrEqual(3);
  });

  test("the agent looks up at most one forbidden value for a walk, and none is returned", async () => {
    const view = sortedView(DATA);
    const served: string[] = [];
    const next = (oid: string) => {
      served.push(view.next(oid)?.oid ?? "");
      return view.next(oid);
    };
    const agent = await serve([], { view: { get: view.get, next } });
    const reader = readerFor(agent.port, {}, { forbidden: [column(2)] });
    expect((await reader.walk(TABLE)).varbinds).toEqual(within(DATA, COLUMNS.toSpliced(1, 1)));
    expect(new Set(served.filter((oid) => oid.startsWith(`${column(2)}.`)))).toEqual(new Set([`${column(2)}.0`]));
    expect((await reader.get([`${column(2)}.0`])).values.size).toBe(0);
    expect(varbindsOf(await reader.readColumns([column(2)]))).toEqual([]);
  });
});

test("a prefix inside another column is read with it", async () => {
  const data = ["1.1", "1.2", "2.1"].map((instance) => ({ oid: `${column(1)}.${instance}`, value: text(instance) }));
  const { columns } = await readerFor((await serve(data)).port).readColumns([column(1), `${column(1)}.1`]);
  expect([...columns.values()].map(({ rows }) => [...rows.keys()])).toEqual([
    ["1.1", "1.2", "2.1"],
    ["1", "2"],
  ]);
});

test.each(["gen-err", "cycling-oid"])("a walk goes on after a column with %s", async (fault) => {
  const agent = await serve(DATA, { faults: { [fault]: column(3) } });
  const read = await readerFor(agent.port).walk(TABLE);
  const others = COLUMNS.toSpliced(2, 1);
  expect(read.status).toBe("partial");
  expect(within(read.varbinds, others)).toEqual(within(DATA, others));
});
