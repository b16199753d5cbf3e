import fc from "fast-check";
import { expect, test } from "vitest";
import { formatSnmprec, parseRecording } from "./index.ts";
import { textValue } from "./printable.ts";
import { SAMPLES } from "./testing/samples.ts";

test("a .snmprec file gives back what was written", () => {
  expect(parseRecording(formatSnmprec(SAMPLES))).toEqual(SAMPLES);
  const bytes = fc.oneof(fc.uint8Array(), fc.string()).map((content) => Buffer.from(content));
  fc.assert(
    fc.property(bytes, (value) => {
      const varbinds = [{ oid: "1.3.6.1", value: { type: "octets", value } as const }];
      expect(parseRecording(formatSnmprec(varbinds))).toEqual(varbinds);
    }),
    { seed: 1 },
  );
});

test("comments, CRLF, nulls and hexadecimal addresses are understood", () => {
  expect(parseRecording("\uFEFF# note\r\n1.3.1|64x|0a000001\r\n1.3.2|5|\r\n")).toEqual([
    { oid: "1.3.1", value: { type: "ipAddress", value: "10.0.0.1" } },
  ]);
});

test("snmpwalk output is understood with MIBs loaded", () => {
  const printed = [
    ".1.3.1 = INTEGER: up(1)",
    ".1.3.2 = Gauge32: 5 seconds",
    ".1.3.3 = STRING: no quotes",
    ".1.3.4 = Wrong Type (should be INTEGER): Counter32: 9",
    ".1.3.5 = BITS: 40 critical(1) ",
    ".1.3.6 = No Such Instance currently exists at this OID",
    "End of MIB",
  ];
  expect(parseRecording(printed.join("\n")).map(({ value }) => value)).toEqual([
    { type: "integer", value: 1 },
    { type: "gauge", value: 5 },
    textValue("no quotes"),
    { type: "counter32", value: 9 },
    textValue("@"),
  ]);
});

test.each([
  ["1.3.1|2|1\n1.3.2|2|x", "Line 2: the value is not a valid integer."],
  ["1.3.1|65|4294967296", "Line 1: the value is not a valid counter32."],
  ["1.3.1|4x|abc", "Line 1: the value is not hexadecimal."],
  ["1.3.1|9|1", "Line 1: unknown tag 9."],
  ["1.3.1|2:numeric|rate=1", "Line 1: expected OID|tag|value."],
  ["SNMPv2-MIB::sysName.0 = STRING: a", "Line 1: expected a numeric OID"],
  [".1.3.1 = INTEGER: 1\n.1.3.2 = Float: 1.5", 'Line 2: unknown type "Float".'],
  ["", "holds no values"],
])("%j is refused", (text, message) => {
  expect(() => parseRecording(text)).toThrow(message);
});
