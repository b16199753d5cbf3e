import fc from "fast-check";
import { expect, test } from "vitest";
import { hostsOf } from "./addresses.ts";

const FOUR = ["127.0.1.4", "127.0.1.5", "127.0.1.6", "127.0.1.7"];

test.each([
  [["127.0.1.4/30"], FOUR],
  [["127.0.1.6/30"], FOUR],
  [["127.0.1.4/255.255.255.252"], FOUR],
  [["127.0.1.4-7"], FOUR],
  [["127.0.1.4 – 127.0.1.7"], FOUR],
  [["127.0.1.6-7", "", "127.0.1.4-6", "127.0.1.5"], FOUR],
  [["::ffff:127.0.1.4/126"], FOUR],
  [["127.0.1.255-127.0.2.0"], ["127.0.1.255", "127.0.2.0"]],
  [
    ["127.0.0.1", "East-1.test", "east-1.test", "face-b"],
    ["east-1.test", "face-b", "127.0.0.1"],
  ],
])("reads %j", (entries, hosts) => {
  expect(hostsOf(entries)).toEqual(hosts);
});

test.each([
  "127.0.1",
  "127.0.1.256",
  "127.0.1.010",
  "127.0.1.9-4",
  "127.0.1.4-300",
  "127.0.1.0/33",
  "127.0.1.0/",
  "127.0.1.0/255.0.255.0",
  "127.0.1.1:161",
])("refuses %s by name", (entry) => {
  expect(() => hostsOf(["127.0.0.1", entry])).toThrow(`"${entry}" is not understood`);
});

test("takes 65,536 addresses and no more, counting overlaps once", () => {
  expect(hostsOf(["127.1.0.0/16", "127.1.2.*"])).toHaveLength(65_536);
  expect(() => hostsOf(["127.1.0.0/16", "127.0.0.1"])).toThrow("65,537 addresses");
  expect(() => hostsOf(["127.1.0.0/16", "east.test"])).toThrow("at most 65,536");
});

test("any ranges give each of their addresses once", () => {
  const range = fc.tuple(fc.nat(255), fc.nat(255)).map((ends) => ends.sort((a, b) => a - b));
  fc.assert(
    fc.property(fc.array(range), (ranges) => {
      const octets = [...Array(256).keys()].filter((n) => ranges.some(([first, last]) => n >= first && n <= last));
      const entries = ranges.map(([first, last]) => `127.0.1.${first}-${last}`);
      expect(hostsOf(entries)).toEqual(octets.map((octet) => `127.0.1.${octet}`));
    }),
    { seed: 1, numRuns: 50 },
  );
});
