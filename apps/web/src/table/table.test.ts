import { expect, test } from "vitest";
import { matchRows, nextSort, sortRows, toCells } from "./columns.ts";
import { toCsv } from "./csv.ts";

const rows = [
  { name: "Trk/10", load: null },
  { name: "Trk/2", load: 80 },
  { name: "trk/3", load: 0 },
];
const name = { key: "name", label: "Trunk", value: (row) => row.name };
const load = { key: "load", label: "Load", unit: "%", numeric: true, value: (row) => row.load };
const columns = [name, load, { key: "actions", label: "Actions" }];
const namesOf = (list) => list.map((row) => row.name);

test("names sort by their numbers, and unknown values come last either way", () => {
  expect(namesOf(sortRows(rows, columns, { key: "name", order: "asc" }))).toEqual(["Trk/2", "trk/3", "Trk/10"]);
  expect(namesOf(sortRows(rows, columns, { key: "load", order: "asc" }))).toEqual(["trk/3", "Trk/2", "Trk/10"]);
  expect(namesOf(sortRows(rows, columns, { key: "load", order: "desc" }))).toEqual(["Trk/2", "trk/3", "Trk/10"]);
});

test("three clicks on a number sort down, up, and not at all", () => {
  const first = nextSort(load, { key: "name", order: "desc" });
  const second = nextSort(load, first);
  expect([first?.order, second?.order, nextSort(load, second)]).toEqual(["desc", "asc", undefined]);
});

test("a filter needs all its words, in any case", () => {
  expect(namesOf(matchRows(rows, columns, " TRK 80 "))).toEqual(["Trk/2"]);
});

test("an export has units in its header, and leaves an unknown value empty", async () => {
  expect(await toCsv(toCells(rows, columns))).toBe("\ufeffTrunk,Load (%)\r\nTrk/10,\r\nTrk/2,80\r\ntrk/3,0\r\n");
});

test("text cannot pass for a formula, and negative numbers stay numbers", async () => {
  const csv = await toCsv([["=1+1", "+x", "-x", "@x", "a;=1", -5, false]]);
  expect(csv).toBe("\ufeff'=1+1,'+x,'-x,'@x,\"a;=1\",-5,false\r\n");
});
