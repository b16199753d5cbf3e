import { expect, it } from "vitest";
import { formatValue, gistOf, gridOf, sectionsOf } from "./sections.ts";

const group = (name, shape = "group", note = null) => ({ name, label: name, shape, note });
const attribute = (groupName, name, value, more = {}) => ({
  group: groupName,
  name,
  label: name,
  oid: `1.${name}`,
  value,
  display: String(value),
  syntax: "Gauge32",
  index: [],
  ...more,
});
const groups = [
  group("trkRowStatus"),
  group("trkStats"),
  group("trkRbw", "vector"),
  group("trkState"),
  group("trkProv"),
];
const attributes = [
  attribute("trkRowStatus", "rowStatus", "active"),
  attribute("trkStats", "packets", 5000, { counter: true }),
  attribute("trkStats", "octets", 3, { counter: true }),
  attribute("trkRbw", "rbw0", 64000),
  attribute("trkRbw", "rbw1", 0),
  attribute("trkState", "adminState", "locked"),
];
const names = (sections) => sections.flatMap((section) => section.attributes.map(({ name }) => name));

it("puts state first and bookkeeping last, and leaves out empty groups", () => {
  expect(sectionsOf({ groups, attributes }, [], "").map(({ name }) => name)).toEqual([
    "trkState",
    "trkStats",
    "trkRbw",
    "trkRowStatus",
  ]);
});

it("filters by name and value, and keeps a vector whole", () => {
  expect(names(sectionsOf({ groups, attributes }, [], "ADMIN locked"))).toEqual(["adminState"]);
  expect(names(sectionsOf({ groups, attributes }, [], "64000"))).toEqual(["rbw0", "rbw1"]);
});

it("shows a counter's rise, but no difference across a wrap", () => {
  const before = [
    attribute("", "packets", 1000),
    attribute("", "octets", 900),
    attribute("", "adminState", "unlocked"),
    attributes[3],
  ];
  const changes = sectionsOf({ groups, attributes }, before, "").flatMap((section) =>
    section.attributes.map(({ change }) => change),
  );
  expect(changes).toEqual(["was unlocked", "+4,000", "was 900", null, null, null]);
});

it("keeps every digit of a 64-bit counter", () => {
  expect(formatValue(attribute("", "", 2 ** 64, { display: "18446744073709551615" }))).toBe(
    "18,446,744,073,709,551,615",
  );
});

it("groups the digits of quantities only, and spells a numeric label as its number", () => {
  expect(formatValue(attribute("", "speed", 64000))).toBe("64,000");
  expect(formatValue(attribute("", "trkIfIndex", 64000))).toBe("64000");
  expect(formatValue(attribute("", "type", "n6", { syntax: "INTEGER" }))).toBe("6");
  expect(formatValue(attribute("", "comment", "n6", { syntax: "AsciiString" }))).toBe("n6");
});

it("previews the paragraph that says what an attribute is", () => {
  expect(gistOf("It is only valid on some cards.\n\nIt counts cells.\n\nIt wraps.")).toBe("It counts cells.");
});

it("leaves a hole where a matrix has one", () => {
  const { columns, rows } = gridOf([
    { index: ["a", "1"], value: 1 },
    { index: ["b", "0"], value: 2 },
  ]);
  expect(columns).toEqual(["0", "1"]);
  expect(rows.map(({ cells }) => cells.map((cell) => cell?.value))).toEqual([
    [undefined, 1],
    [2, undefined],
  ]);
});
