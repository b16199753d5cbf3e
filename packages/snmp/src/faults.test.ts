import { afterAll, describe, expect, test } from "vitest";
import type { Faults } from "../../simulator/src/agent/index.ts";
import {
  COMMUNITY,
  column,
  IMPATIENT,
  incomplete,
  readerFor,
  serve,
  table,
  varbindsOf,
  within,
} from "./testing/agent.ts";

const DATA = table();
const COLUMNS = [1, 2, 3, 4, 5, 6, 7].map(column);
const ALL = within(DATA, COLUMNS);
const without = (...numbers: number[]) =>
  within(
    DATA,
    COLUMNS.filter((oid) => !numbers.map(column).includes(oid)),
  );
const codes = (read) => read.problems.map(({ code }) => code);

// Most of these wait for timeouts, so they run side by side, where `onTestFinished` cannot tell them apart.
const closers = [];
const atTheEnd = (close) => void closers.push(close);
afterAll(() => Promise.all(closers.map((close) => close())));

describe.concurrent.each([
  ["1", "first"],
  ["1", "later"],
  ["2c", "first"],
  ["2c", "later"],
] as const)("over v%s, in a %s read", (version, when) => {
  async function readWith(faults: Faults, target = {}, options = {}) {
    const agent = await serve(DATA, {}, atTheEnd);
    const earlier = readerFor(agent.port, { version }, {}, atTheEnd);
    const memory = when === "later" ? (await earlier.readColumns(COLUMNS)).memory : {};
    agent.setFaults(faults);
    const reader = readerFor(agent.port, { version, ...target }, options, atTheEnd);
    const read = await reader.readColumns(COLUMNS, memory);
    expect(JSON.stringify(read.problems)).not.toContain(COMMUNITY);
    expect(agent.counters.sets).toBe(0);
    return { agent, reader, read };
  }

  test.each<[Faults, object?]>([
    [{ "too-big": true }],
    [{ "too-big": 200 }],
    [{ "drop-oversized": true }, IMPATIENT],
    [{ "no-bulk": true }, IMPATIENT],
    [{ "bulk-error": true }],
    [{ "short-bulk": true }],
    [{ "short-bulk": 0 }],
    [{ "ragged-bulk": true }],
    [{ loss: true }, IMPATIENT],
    [{ loss: 0.4 }, { ...IMPATIENT, retries: 8 }],
    [{ duplicate: true }],
    [{ late: 100, duplicate: true, "too-big": 300 }, IMPATIENT],
    [{ truncated: 0.3 }, { ...IMPATIENT, retries: 8 }],
    [{ garbage: true }],
    [{ slow: 50 }, { timeoutMs: 30, retries: 20 }],
    [{ unpadded: true }],
    [{ "other-address": true }, { acceptOtherReplyAddress: true }],
  ])("%j loses nothing", async (faults, target) => {
    const { read } = await readWith(faults, target);
    expect(read.status).toBe("complete");
    expect(varbindsOf(read)).toEqual(ALL);
  });

  test("a counter arrives as Counter64 of any length", async () => {
    const { read } = await readWith({ counter64: true });
    const widened = ALL.map(({ oid, value }) => ({
      oid,
      value: value.type === "counter32" ? { type: "counter64", value: BigInt(value.value) } : value,
    }));
    expect(varbindsOf(read)).toEqual(widened);
  });

  test("holes and absent columns leave the read complete", async () => {
    const { read, reader } = await readWith({ holes: true, "absent-oid": column(2) });
    const { values } = await reader.get(ALL.map(({ oid }) => oid));
    expect(read.status).toBe("complete");
    expect(varbindsOf(read)).toEqual(without(2).filter(({ oid }) => values.has(oid)));
    expect(values.size).toBeGreaterThan(120);
    expect(values.size).toBeLessThan(190);
  });

  test.each(["repeated-oid", "cycling-oid"])("%s costs only that column its completeness", async (fault) => {
    const { read } = await readWith({ [fault]: column(3) });
    expect(read.status).toBe("partial");
    expect(read.problems).toMatchObject([{ code: "oidLoop", columns: [column(3)] }]);
    expect(within(varbindsOf(read), COLUMNS.toSpliced(2, 1))).toEqual(without(3));
    expect(ALL).toEqual(expect.arrayContaining(varbindsOf(read)));
  });

  test("an endless column yields no rows, and is cut short sooner the next time", async () => {
    const { read, reader, agent } = await readWith({ "endless-table": column(3) }, {}, { maxRows: 5000 });
    expect(read.problems).toMatchObject([{ code: "endlessTable", columns: [column(3)] }]);
    expect(varbindsOf(read)).toEqual(without(3));
    const firstRequests = reader.stats().requests;
    const again = await reader.readColumns(COLUMNS, read.memory);
    expect(reader.stats().requests - firstRequests).toBeLessThan(firstRequests / 3);
    agent.setFaults({});
    expect(varbindsOf(await reader.readColumns(COLUMNS, again.memory))).toEqual(ALL);
  });

  test.each<[Faults, string, object?]>([
    [{ "gen-err": column(3) }, "agentError"],
    [{ "gen-err": column(3), "wrong-error-index": true }, "agentError"],
    [{ "silent-column": column(3) }, "unanswered", { timeoutMs: 15, retries: 2 }],
  ])("%j costs that column, and the proof that the one before it has ended", async (faults, code, target) => {
    const { read } = await readWith(faults, target);
    expect(read.status).toBe("partial");
    expect(codes(read)).toEqual([code]);
    expect(incomplete(read)).toEqual([column(2), column(3)]);
    expect(varbindsOf(read)).toEqual(without(3));
  });

  test("a value of an unknown type costs only its column", async () => {
    const { read } = await readWith({ "unknown-type": column(3) });
    expect(read.problems).toMatchObject([{ code: "unreadableValue", columns: [column(3)] }]);
    expect(varbindsOf(read)).toEqual(without(3));
  });

  test("silence halfway names the columns left incomplete, and later calls send nothing", async () => {
    const { read, reader } = await readWith({ "silence-after": 2 }, IMPATIENT);
    expect(read.status).toBe("partial");
    expect(read.problems).toMatchObject([{ code: "wentSilent", columns: incomplete(read) }]);
    const complete = COLUMNS.filter((oid) => !incomplete(read).includes(oid));
    expect(within(varbindsOf(read), complete)).toEqual(within(DATA, complete));
    const { requests } = reader.stats();
    expect((await reader.get([`${column(1)}.0`])).status).toBe("failed");
    expect(reader.stats().requests).toBe(requests);
  });

  test("replies from another address are ignored and reported", async () => {
    const { read } = await readWith({ "other-address": true }, IMPATIENT);
    expect(read.status).toBe("failed");
    expect(codes(read)).toEqual(["otherAddress"]);
    expect(read.problems[0].message).toContain("127.0.0.2");
    expect(varbindsOf(read)).toEqual([]);
  });

  test("garbage is reported", async () => {
    expect(codes((await readWith({ garbage: true })).read)).toEqual(["badDatagram"]);
  });

  test("a read that runs out of time says so", async () => {
    const { read } = await readWith({ slow: 50 }, {}, { maxReadMs: 20 });
    expect(read.status).not.toBe("complete");
    expect(codes(read)).toEqual(["tooSlow"]);
  });
});
