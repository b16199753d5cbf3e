import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeBlock, encodeBlock } from "./block.ts";
import { mergeBlocks, nameHash, splitBlock } from "./shards.ts";

const numbers = fc.oneof(
  fc.integer({ min: -1e9, max: 1e9 }).map((thousandths) => thousandths / 1000),
  fc.integer({ min: 0, max: 1000 }).map((tens) => tens * 10),
  fc.integer({ min: 0, max: 1e12 }),
);

const blocks = fc.uniqueArray(fc.integer({ min: 0, max: 4e12 }), { minLength: 1, maxLength: 30 }).chain((times) => {
  const seriesOf = (sample) =>
    fc
      .array(fc.option(sample), { minLength: times.length, maxLength: times.length })
      .filter((samples) => samples.some((value) => value !== null));
  const reading = fc.uniqueArray(fc.tuple(fc.string(), fc.oneof(seriesOf(numbers), seriesOf(fc.string()))), {
    selector: ([key]) => key,
    maxLength: 5,
  });
  return fc.array(fc.tuple(fc.string({ unit: "grapheme" }), reading), { maxLength: 6 }).map((readings) => ({
    times: times.toSorted((a, b) => a - b),
    steps: times.map((time) => time % 100_000),
    readings: new Map(readings.map(([name, series]) => [name, new Map(series)])),
  }));
});

test("a block decodes to exactly what was encoded", () => {
  fc.assert(
    fc.property(blocks, (block) => {
      expect(decodeBlock(encodeBlock(block))).toEqual(block);
    }),
    { seed: 1 },
  );
});

test("a filter gives the same samples as decoding everything", () => {
  fc.assert(
    fc.property(blocks, (block) => {
      for (const [name, series] of block.readings) {
        for (const [key, samples] of series) {
          const { readings } = decodeBlock(encodeBlock(block), { names: new Set([name]), keys: new Set([key]) });
          expect(readings).toEqual(new Map([[name, new Map([[key, samples]])]]));
        }
      }
    }),
    { seed: 2, numRuns: 30 },
  );
});

test("huge values lose their last digits, not their size", () => {
  const block = { times: [0, 1], steps: [1, 1], readings: new Map([["a", new Map([["x", [2 ** 64, -(2 ** 64)]]])]]) };
  const [high, low] = decodeBlock(encodeBlock(block)).readings.get("a").get("x");
  expect(high / 2 ** 64).toBeCloseTo(1, 12);
  expect(low / 2 ** 64).toBeCloseTo(-1, 12);
});

test("shards cover every hash once and merge back into the block", () => {
  const times = Array.from({ length: 60 }, (_, minute) => minute * 60_000);
  const readings = new Map(
    Array.from({ length: 500 }, (_, trunk) => [`Trk/${trunk}`, new Map([["load", times.map(() => trunk)]])]),
  );
  const block = { times, steps: times.map(() => 60_000), readings };
  const shards = splitBlock(block);

  expect(shards.length).toBe(5);
  expect(shards.map((shard) => shard.hashFrom)).toEqual([0, ...shards.slice(0, -1).map((shard) => shard.hashTo + 1)]);
  for (const { hashFrom, hashTo, block: part } of shards) {
    expect([...part.readings.keys()].filter((name) => nameHash(name) < hashFrom || nameHash(name) > hashTo)).toEqual(
      [],
    );
  }
  expect(mergeBlocks(shards.map((shard) => shard.block))).toEqual(block);
});

test("the name hash is FNV-1a, which stored blocks rely on", () => {
  expect(nameHash("foobar")).toBe(0xbf9cf968 >>> 1);
});
