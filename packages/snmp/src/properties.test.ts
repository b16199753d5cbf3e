import fc from "fast-check";
import { expect, test } from "vitest";
import { sortedView } from "../../simulator/src/agent/index.ts";
import { compareOids, isWithin } from "./oid.ts";
import { column, LAST_OBJECT, readerFor, serve, TABLE, varbindsOf, within } from "./testing/agent.ts";
import type { Varbind } from "./types.ts";

const RUNS = { seed: 562, numRuns: 50 };

const arc = fc.oneof(
  { weight: 8, arbitrary: fc.nat(12) },
  { weight: 1, arbitrary: fc.constantFrom(127, 128, 2 ** 32 - 1) },
);
const instance = fc.array(arc, { minLength: 1, maxLength: 3 }).map((arcs) => arcs.join("."));
const columnOid = fc.integer({ min: 1, max: 12 }).map(column);
const cellOid = fc.tuple(columnOid, instance).map((parts) => parts.join("."));
const value = fc.oneof(
  fc.record({ type: fc.constant("integer"), value: fc.integer() }),
  fc.record({ type: fc.constantFrom("gauge", "counter32", "timeTicks"), value: fc.nat(2 ** 32 - 1) }),
  fc.record({ type: fc.constant("octets"), value: fc.uint8Array({ maxLength: 130, size: "max" }) }),
  fc.record({ type: fc.constant("oid"), value: cellOid }),
);
const plain = (varbinds): Varbind[] => varbinds.map(({ oid, value }) => ({ oid, value: { ...value } }));
const cells = fc
  .uniqueArray(fc.record({ oid: cellOid, value }), { selector: ({ oid }) => oid, maxLength: 150, size: "max" })
  .map(plain);
const agents = fc.record({
  version: fc.constantFrom("1", "2c"),
  endsMib: fc.boolean(),
  faults: fc.record(
    {
      "too-big": fc.integer({ min: 250, max: 1500 }),
      "short-bulk": fc.nat(9),
      "ragged-bulk": fc.constant(true),
      "wrong-error-index": fc.constant(true),
      duplicate: fc.constant(true),
      unpadded: fc.constant(true),
    },
    { requiredKeys: [] },
  ),
});

async function rig() {
  const agent = await serve([]);
  return {
    agent,
    load(varbinds: Varbind[], { version, endsMib, faults }, options = {}) {
      agent.setView(sortedView(endsMib ? varbinds : [...varbinds, LAST_OBJECT]));
      agent.setFaults(faults);
      agent.resetCounters();
      return readerFor(agent.port, { version }, options);
    },
  };
}

test("any sparse table, size limit and stale memory give exactly the agent's values", async () => {
  const { load } = await rig();
  const columns = fc.array(columnOid, { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(
      cells,
      cells,
      fc.nat(150),
      columns,
      columns,
      agents,
      async (old, added, kept, asked, extra, how) => {
        const changed = [...new Map([...old.slice(0, kept), ...added].map((cell) => [cell.oid, cell])).values()];
        let memory = {};
        for (const [data, wanted] of [
          [old, asked],
          [changed, [...asked.slice(1), ...extra]],
          [changed, asked],
          [old.slice(kept), asked],
        ] as const) {
          const reader = load(data, how);
          const read = await reader.readColumns(wanted, memory);
          reader.close();
          expect(read).toMatchObject({ status: "complete", problems: [] });
          expect(varbindsOf(read)).toEqual(within(data, wanted));
          memory = JSON.parse(JSON.stringify(read.memory));
        }
      },
    ),
    RUNS,
  );
});

test("a repeated read gives what a fresh one would, and calls no changed column the same", async () => {
  const { load, agent } = await rig();
  const all = Array.from({ length: 12 }, (_, at) => column(at + 1));
  const edits = fc.array(fc.tuple(fc.nat(150), fc.option(value, { freq: 8 })), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(cells, fc.array(edits, { minLength: 2, maxLength: 4 }), agents, async (first, rounds, how) => {
      let data = first;
      let read = await load(data, how).readColumns(all);
      for (const round of [...rounds, []]) {
        const [before, replaced] = [data, new Map(round)];
        data = plain(
          data
            .map((cell, at) => (replaced.has(at) ? { ...cell, value: replaced.get(at) } : cell))
            .filter((cell) => cell.value),
        );
        read = await load(data, how).readColumns(all, read.memory, { known: read.known });
        expect(read).toMatchObject({ status: "complete", problems: [] });
        expect(varbindsOf(read)).toEqual(within(data, all));
        const same = all.filter((oid) => read.columns.get(oid)?.sameValues);
        expect(within(data, same)).toEqual(within(before, same));
        expect(agent.counters.mostInFlight).toBe(1);
      }
      if (Object.keys(how.faults).length === 0)
        expect([...read.columns.values()].some((one) => one.sameValues)).toBe(true);
    }),
    // Each run is up to six reads.
    { ...RUNS, numRuns: 25 },
  );
});

test("whatever goes wrong, a column called complete is exact, and no row is invented", async () => {
  const { load } = await rig();
  const broken = fc.dictionary(fc.constantFrom("gen-err", "cycling-oid", "repeated-oid", "unknown-type"), columnOid);
  const all = Array.from({ length: 12 }, (_, at) => column(at + 1));
  await fc.assert(
    fc.asyncProperty(cells, fc.nat(150), agents, broken, async (data, known, how, faults) => {
      const { memory } = await load(data.slice(0, known), how).readColumns(all);
      const read = await load(data, { ...how, faults: { ...how.faults, ...faults } }).readColumns(all, memory);
      const complete = all.filter((oid) => read.columns.get(oid)?.complete);
      const blamed = read.problems.flatMap(({ columns }) => columns);
      expect(within(varbindsOf(read), complete)).toEqual(within(data, complete));
      expect(varbindsOf(read)).toEqual(varbindsOf(read).map(({ oid }) => data.find((cell) => cell.oid === oid)));
      expect(new Set(blamed)).toEqual(new Set(all.filter((oid) => !complete.includes(oid))));
    }),
    RUNS,
  );
});

test("a damaged memory costs no rows", async () => {
  const { load } = await rig();
  const list = fc.oneof(
    fc.array(instance).map((instances) => instances.join(" ")),
    fc.jsonValue(),
  );
  const fields = fc.oneof(fc.array(fc.nat(3), { minLength: 4, maxLength: 5 }), fc.jsonValue());
  const memories = fc.record({ instances: fc.array(list), columns: fc.dictionary(columnOid, fields) });
  await fc.assert(
    fc.asyncProperty(cells, agents, memories, async (data, how, memory) => {
      const wanted = Object.keys(memory.columns);
      expect(varbindsOf(await load(data, how).readColumns(wanted, memory))).toEqual(within(data, wanted));
    }),
    RUNS,
  );
});

test("get returns exactly the instances that exist", async () => {
  const { load } = await rig();
  await fc.assert(
    fc.asyncProperty(cells, fc.array(cellOid, { size: "medium" }), agents, async (data, others, how) => {
      const asked = [...others, ...data.filter((_, at) => at % 3).map(({ oid }) => oid)].sort();
      const read = await load(data, how).get(asked);
      expect(read.status).toBe("complete");
      expect(read.values).toEqual(
        new Map(data.filter(({ oid }) => asked.includes(oid)).map((at) => [at.oid, at.value])),
      );
    }),
    RUNS,
  );
});

test("a walk returns what follows, up to its limit, and never asks for what is forbidden", async () => {
  const { load, agent } = await rig();
  const options = fc.record({ after: cellOid, limit: fc.nat(80) }, { requiredKeys: [] });
  await fc.assert(
    fc.asyncProperty(
      cells,
      agents,
      options,
      fc.array(columnOid, { maxLength: 2 }),
      async (data, how, page, forbidden) => {
        const isAllowed = (oid: string) => !forbidden.some((subtree) => isWithin(oid, subtree));
        const expected = within(data, [TABLE]).filter(
          ({ oid }) => isAllowed(oid) && compareOids(oid, page.after ?? "") > 0,
        );
        const read = await load(data, how, { forbidden }).walk(TABLE, page);
        expect(read).toMatchObject({ status: "complete", more: expected.length > (page.limit ?? Infinity) });
        expect(read.varbinds).toEqual(expected.slice(0, page.limit));
        expect(agent.counters.oids.filter((oid) => !isAllowed(oid))).toEqual([]);
      },
    ),
    RUNS,
  );
});
