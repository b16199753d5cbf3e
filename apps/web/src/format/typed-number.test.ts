import fc from "fast-check";
import { expect, test } from "vitest";
import { exactText, readNumber } from "./typed-number.ts";

const seeded = { seed: 13, numRuns: 300 };

test.each([
  ["5M", "bit/s", 5e6],
  ["5 Mbit/s", "bit/s", 5e6],
  ["5 mbps", "bit/s", 5e6],
  ["5e6", "bit/s", 5e6],
  ["1,5M", "bit/s", 1.5e6],
  ["1.1k", "bit/s", 1100],
  ["64,000", "bit/s", 64_000],
  ["1,544 kbit/s", "bit/s", 1_544_000],
  ["1.544 Mb/s", "bit/s", 1_544_000],
  ["1.536.000", "bit/s", 1_536_000],
  ["1\u202f536\u00a0000,5", "bit/s", 1_536_000.5],
  ["1000 cells/s", "bit/s", 424_000],
  ["424 kbit/s", "cells/s", 1000],
  ["4k", "cells/s", 4000],
  ["64k", "Mbit/s", 0.064],
  ["2", "Mbit/s", 2],
  ["2M", "Mbit/s", 2],
  ["5m", "s", 300],
  ["1,5 h", "min", 90],
  ["2 s", "ms", 2000],
  ["2 weeks", "days", 14],
  ["4 KiB", "bytes", 4096],
  ["99,5 %", "%", 99.5],
  ["0,125", "%", 0.125],
  ["2k/s", "frames/s", 2000],
  ["3 frames/s", "frames/s", 3],
  ["−,5", undefined, -0.5],
  ["80.", undefined, 80],
])("%s in a field of %s is %d", (text, unit, value) => {
  expect(readNumber(text, { unit })).toEqual({ value });
});

test.each([
  ["five", {}, "Not a number"],
  ["1,2,3", {}, "Not a number"],
  ["1 5", {}, "Not a number"],
  ["0x10", {}, "“x10” is not a unit"],
  ["5 ms", { unit: "bit/s" }, "“ms” is not a unit"],
  ["5k", { unit: "%" }, "“k” is not a unit"],
  ["80%", { unit: "cells/s" }, "“%” is not a unit"],
  ["5 MB/s", { unit: "bit/s" }, "could mean bytes"],
  ["2,048M", { unit: "bit/s" }, "2.048 or 2048"],
  ["2,048", { unit: "Mbit/s" }, "2.048 or 2048"],
  ["1e999", {}, "too large"],
  ["1500 ms", { unit: "s", whole: true }, "1.5 s is not a whole number"],
  ["-1", { min: 0 }, "At least 0"],
  ["3G", { unit: "bit/s", max: 2.5e9 }, "At most 2.5 Gbit/s"],
])("%s is refused with the reason", (text, rules, reason) => {
  expect(readNumber(text, rules).problem).toContain(reason);
});

test("a number reads back as each country writes it", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR");
  fc.assert(
    fc.property(fc.integer(), locales, fc.boolean(), (hundredths, locale, useGrouping) => {
      const value = hundredths / 100;
      expect(readNumber(value.toLocaleString(locale, { minimumFractionDigits: 2, useGrouping }))).toEqual({ value });
    }),
    seeded,
  );
});

test("a stored value, and what the field says it understood, both read back unchanged", () => {
  const units = fc.constantFrom("bit/s", "Mbit/s", "cells/s", "%", "ms", "min", "/s", "°C", "bytes", "");
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: -9, max: 5 }), units, (digits, power, unit) => {
      const value = Number(`${digits}e${power}`);
      for (const text of [String(value), value.toExponential(), exactText(value, unit)])
        expect(readNumber(text, { unit }), text).toEqual({ value });
    }),
    seeded,
  );
});

test("no character is dropped: a stray one anywhere in a number refuses it", () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(10), fc.constantFrom(..."xqz#*(<=:"), (number, at, stray) => {
      const text = `${String(number).slice(0, at)}${stray}${String(number).slice(at)}`;
      expect(readNumber(text, { unit: "bit/s" })).toHaveProperty("problem");
    }),
    seeded,
  );
});
