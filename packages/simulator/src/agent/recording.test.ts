import { catalogOf } from "@trunkwatch/mib";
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
  ["1.3.1|2|1\n1.3.2", "Line 2: expected OID|tag|value."],
  ["TCP-MIB::tcpMaxConn.0 = INTEGER: 1", "Line 1: an OID is given by an unknown name"],
  ['.1.3.1 = STRING: "cut sh', "Line 1: the string has no closing quotation mark."],
  [".1.3.1 = Counter32: 12\n345", "Line 1: the value is not a valid counter32."],
  [".1.3.1 = INTEGER: 1\n.1.3.2 = Float: 1.5", 'Line 2: unknown type "Float".'],
])("%j is refused", (text, message) => {
  expect(() => parseRecording(text)).toThrow(message);
});

function leniently(content: string | Buffer) {
  const skipped: number[] = [];
  return { varbinds: parseRecording(content, (line) => skipped.push(line)), skipped };
}

const columnOf = (family, name) => catalogOf(family).attribute(name).oid;

test.each([
  ["iso.3.6.1.2.1.1.1.0", "1.3.6.1.2.1.1.1.0"],
  ["SNMPv2-MIB::sysDescr.0", "1.3.6.1.2.1.1.1.0"],
  [".iso.org.dod.internet.mgmt.mib-2.system.sysName.0", "1.3.6.1.2.1.1.5.0"],
  ["DISMAN-EVENT-MIB::sysUpTimeInstance", "1.3.6.1.2.1.1.3.0"],
  ["IF-MIB::ifOutErrors.7", "1.3.6.1.2.1.2.2.1.20.7"],
  ["ifAlias.7", "1.3.6.1.2.1.31.1.1.1.18.7"],
  ["SNMPv2-SMI::enterprises.562.36.1.2", "1.3.6.1.4.1.562.36.1.2"],
  ["Nortel-Magellan-Passport-TrunksMIB::trkAdminState.10", `${columnOf("magellan", "trkAdminState")}.10`],
  ["mscTrkAdminState.10", `${columnOf("carrier", "trkAdminState")}.10`],
  [`enterprises.1."a.b".'c'`, "1.3.6.1.4.1.1.3.97.46.98.99"],
])("%s is understood as a name and as a value", (printed, oid) => {
  expect(parseRecording(`${printed} = OID: ${printed}`)).toEqual([{ oid, value: { type: "oid", value: oid } }]);
});

test.each(["noc@host:~$ ", "[noc@host tmp]$ exit", "bash-5.1$", "host# ", "PS C:\\Users\\N O C> ", "C:\\>exit"])(
  "the prompt %j is skipped, and joins no string",
  (prompt) => {
    for (const last of ['STRING: "a\nb"', "STRING: a\nb", "Hex-STRING: 61 0A \n62 "]) {
      const walk = `snmpwalk -v1 -c public 127.0.0.1\n.1.3.1 = ${last}\n${prompt}\n`;
      expect(leniently(walk)).toEqual({ varbinds: [{ oid: "1.3.1", value: textValue("a\nb") }], skipped: [1, 4] });
    }
  },
);

test("odd lines of a .snmprec file are skipped, and the others kept", () => {
  const { varbinds, skipped } = leniently("1.3.1|67:numeric|rate=100\n1.3.2|64|\n1.3.3|2|7\n1.3.4|:sql|x");
  expect([varbinds.map(({ oid }) => oid), skipped]).toEqual([["1.3.3"], [1, 2, 4]]);
});

test.each(["latin1", "utf8"] as const)("a string keeps its %s bytes", (encoding) => {
  for (const line of ["1.3.1|4|Trés là", '.1.3.1 = STRING: "Trés là"', ".1.3.1 = STRING: Trés là"]) {
    expect(parseRecording(Buffer.from(line, encoding))[0].value.value).toEqual(Buffer.from("Trés là", encoding));
  }
});

test("any damage to a recording costs lines, and never the file", () => {
  const walk =
    '.1.3.1 = STRING: "a\nb"\niso.3.2 = Hex-STRING: 00 01\nsysName.0 = OID: ccitt.0\n.1.3.4 = INTEGER: up(1)\n';
  fc.assert(
    fc.property(fc.constantFrom(walk, formatSnmprec(SAMPLES)), fc.nat(90), fc.string(), (text, at, junk) => {
      expect(leniently(text.slice(0, at) + junk + text.slice(at)).varbinds.length).toBeGreaterThan(1);
    }),
    { seed: 1 },
  );
});
