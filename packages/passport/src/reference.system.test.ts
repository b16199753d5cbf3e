import { existsSync, readFileSync } from "node:fs";
import type { SnmpValue } from "@trunkwatch/snmp";
import { describe, expect, test } from "vitest";
import { KIND_IDS, KINDS } from "./index.ts";
import { TestSwitch } from "./testing/switch.ts";

const REFERENCE = new URL("../../../../shared/reference/", import.meta.url);
const read = (path) => readFileSync(new URL(path, REFERENCE), "latin1");
const NUMBERS = { 2: "integer", 65: "counter32", 66: "gauge", 67: "timeTicks" };

function parse(tag: string, text: string): SnmpValue {
  if (tag in NUMBERS) return { type: NUMBERS[tag], value: Number(text) };
  if (tag === "6") return { type: "oid", value: text };
  return { type: "octets", value: Buffer.from(text, tag === "4x" ? "hex" : "latin1") };
}

const switches = (existsSync(REFERENCE) ? ["", "lines/"] : []).flatMap((folder) =>
  Object.entries(JSON.parse(read(`${folder}expected.json`)).switches).map((entry) => [folder, ...entry]),
);

test("the reference has two networks of five switches", ({ skip }) => {
  skip(!existsSync(REFERENCE), "../shared/reference is absent, so no reading was compared with it");
  expect(switches).toHaveLength(10);
});

describe.each(switches)("%s%s", (folder, nodeName, { family, ...sections }) => {
  const node = new TestSwitch(family);
  for (const line of read(`${folder}walks/${nodeName.toLowerCase()}.snmprec`).split("\n").filter(Boolean)) {
    const [oid, tag, text] = line.split("|");
    node.values.set(oid, parse(tag, text));
  }
  const readings = node.poll();

  test("has no problems", () => {
    expect(node.problems).toEqual([]);
  });

  test.each(Object.entries(sections))("%s are as the reference has them", (path, expected) => {
    const actual = readings[KIND_IDS.find((id) => KINDS[id].path === path)];
    expect(actual).toHaveLength(expected.length);
    for (const item of expected) {
      const name = item.owner ? `${item.owner} pool ${item.pool}` : (item.name ?? "Rtg");
      expect(actual.find((reading) => reading.name === name)).toMatchObject(item);
    }
  });
});
