import { expect, test } from "vitest";
import { formatDuration, formatFixed, formatQuantity, UNKNOWN } from "./quantity.ts";
import { formatState, inSentence } from "./words.ts";

test.each([
  [149_760_000, "bit/s", "150 Mbit/s"],
  [1_536_000, "bit/s", "1.54 Mbit/s"],
  [-64_000, "bit/s", "-64 kbit/s"],
  [0, "bit/s", "0 bit/s"],
  [353_207, "cells/s", "353,207 cells/s"],
  [7.5, "ms", "7.5 ms"],
  [135, "%", "135%"],
  [0.25, "/min", "0.25/min"],
  [90_000, "s", "1 d 1 h"],
  [null, "%", UNKNOWN],
  [Number.NaN, "%", UNKNOWN],
])("%s %s reads as %s", (value, unit, text) => {
  expect(formatQuantity(value, unit)).toBe(text);
});

test("a small value is told from zero", () => {
  expect([0, -0, 0.01, -0.01, 1234.56].map((value) => formatFixed(value, 1))).toEqual([
    "0.0",
    "0.0",
    "<0.1",
    ">-0.1",
    "1,234.6",
  ]);
  expect(formatQuantity(0.00001, "/s")).toBe("<0.001/s");
});

test("an age is never negative, and keeps two units at most", () => {
  expect([-3, 59, 60, 3600, 3900, 40 * 86_400 + 7200].map(formatDuration)).toEqual([
    "0 s",
    "59 s",
    "1 min",
    "1 h",
    "1 h 5 min",
    "40 d 2 h",
  ]);
});

test("enum labels become words, and other text stays", () => {
  expect(["twoWayInside", "nrtVbr", "cbr", "vpDown", "17", "Lp/1", "constructor"].map(formatState)).toEqual([
    "two way inside",
    "nrt-VBR",
    "CBR",
    "VP down",
    "17",
    "Lp/1",
    "constructor",
  ]);
  expect(["Trunks", "ATM interfaces", "Frame Relay interfaces"].map(inSentence)).toEqual([
    "trunks",
    "ATM interfaces",
    "Frame Relay interfaces",
  ]);
});
