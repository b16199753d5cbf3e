import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { catalogOf, Undecodable } from "./index.ts";
import { anyWireValue, pick, RUNS } from "./testing/arbitraries.ts";

const catalog = catalogOf("magellan");
const gauge = (value) => ({ type: "gauge", value });
const integer = (value) => ({ type: "integer", value });
const hex = (text) => ({ type: "octets", value: Buffer.from(text, "hex") });
const oid = (value) => ({ type: "oid", value });
const decode = (name, raw) => catalog.decode(catalog.attribute(name), raw);
const ofSyntax = (name) => catalog.attributes.find(({ syntax }) => syntax.name === name).name;

describe("values that follow the MIB", () => {
  it.each([
    ["trkAdminState", integer(1), "unlocked", "unlocked"],
    ["trkAdminState", integer(9), "9", "9"],
    ["trkAlarmStatus", hex("40"), ["critical"], "critical"],
    ["trkAlarmStatus", hex("00"), [], "none"],
    ["trkAlarmStatus", hex("a1"), ["underRepair", "major", "7"], "underRepair, major, 7"],
    ["trkAvailabilityStatus", hex("4000"), ["failed"], "failed"],
    ["trkMeasuredRoundTripDelayUsec", gauge(120), 12, "12.0"],
    [ofSyntax("FixedPoint3"), gauge(1230), 1.23, "1.230"],
    [ofSyntax("Unsigned64"), hex("0000000100000001"), 4294967297, "4294967297"],
    [ofSyntax("HexString"), hex("47ab00"), "47AB00", "47AB00"],
    [ofSyntax("DashedHexString"), hex("47ab00"), "47AB00", "47-AB-00"],
    [ofSyntax("Hex"), gauge(10), 10, "0xA"],
    [ofSyntax("TimeTicks"), { type: "timeTicks", value: 150 }, 150, "1.50 s"],
    ["eventTime", hex("07c8051a0d1e0f002d0400"), "1992-05-26T13:30:15-04:00", "1992-05-26T13:30:15-04:00"],
    ["atmIfVccNrpNextHop", oid("1.3.6.1.4.1.562.2.4.1.60.1.1.1.10"), "Trk/10", "Trk/10"],
    [
      "atmIfVccNrpNextHop",
      oid("1.3.6.1.4.1.562.2.4.1.999.1.1.1.1"),
      "1.3.6.1.4.1.562.2.4.1.999.1.1.1.1",
      "1.3.6.1.4.1.562.2.4.1.999.1.1.1.1",
    ],
    ["atmIfVccNrpNextHop", oid("0.0"), null, "none"],
    ["modNodeName", hex("4d4f4e5452c9414c"), "MONTRÉAL", "MONTRÉAL"],
    ["modNodeName", hex("411b42"), "A\x1bB", "A\\1bB"],
  ])("%s %#", (name, raw, value, display) => {
    const attribute = catalog.attribute(name);
    expect(catalog.decode(attribute, raw)).toEqual(value);
    expect(catalog.display(attribute, raw)).toBe(display);
    expect(catalog.encode(attribute, value)).toEqual(raw);
  });
});

describe("values that do not", () => {
  it("drops trailing NULs from text", () => {
    expect(decode("modNodeName", hex("41420000"))).toBe("AB");
  });

  it("takes a number under any numeric tag, and shows every digit of a Counter64", () => {
    expect(decode("trkUtilization", integer(40))).toBe(40);
    const counter = catalog.attribute(ofSyntax("PassportCounter64"));
    expect(catalog.decode(counter, { type: "counter64", value: 2n ** 40n })).toBe(2 ** 40);
    expect(catalog.display(counter, { type: "counter64", value: 2n ** 64n - 1n })).toBe("18446744073709551615");
  });

  it("repairs a Gauge sent without its leading zero where the range shows it", () => {
    expect(decode("trkUtilization", gauge(2 ** 32 - 256 + 150))).toBe(150);
    expect(decode("frAtmDlciCommittedInformationRate", gauge(2 ** 32 - 65536 + 64000))).toBe(64000);
    expect(decode("trkPaRbwValue", gauge(2 ** 32 - 106))).toBe(2 ** 32 - 106);
  });

  it("lets a capacity outgrow its MIB, and lets zero stand for not set", () => {
    expect(catalog.attribute("trkIfIndex").syntax.ranges).toEqual([[1, 65535]]);
    expect(decode("trkIfIndex", integer(70000))).toBe(70000);
    expect(decode("trkIfIndex", integer(0))).toBe(0);
  });

  it.each([
    ["trkUtilization", gauge(201), "outOfRange", "is 201, outside its range of 0 to 200"],
    ["trkUtilization", integer(-1), "outOfRange", "is -1, outside its range of 0 to 200"],
    ["trkIfIndex", gauge(2 ** 32 - 1), "outOfRange", "is 4294967295, outside its range of 1 to 65535"],
    ["trkUtilization", hex("3430"), "wrongType", "arrived as a string, but the MIB declares Gauge32"],
    ["modNodeName", integer(0), "wrongType", "arrived as an integer, but the MIB declares AsciiString"],
    [ofSyntax("Unsigned64"), hex("01"), "wrongType", "has 1 octets, but the MIB declares 8"],
  ])("makes %s unknown, with a reason %#", (name, raw, code, reason) => {
    expect(decode(name, raw)).toStrictEqual(new Undecodable(code, reason));
    expect(catalog.display(catalog.attribute(name), raw)).toBe("unknown");
  });

  it("refuses to encode what an attribute cannot hold", () => {
    expect(() => catalog.encode(catalog.attribute("trkAdminState"), "open")).toThrow(/It has locked, unlocked/);
    expect(() => catalog.encode(catalog.attribute("trkUtilization"), Number.NaN)).toThrow(/cannot hold/);
  });
});

describe("for any syntax", () => {
  const onePerSyntax = [...new Map(catalog.attributes.map((attribute) => [attribute.syntax, attribute.name])).values()];

  it("any wire value decodes or has a reason, and displays without control characters", () => {
    fc.assert(
      fc.property(pick(onePerSyntax), anyWireValue, (name, raw) => {
        const value = decode(name, raw);
        expect(value).not.toBeUndefined();
        expect(value).not.toBeNaN();
        expect(catalog.display(catalog.attribute(name), raw).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
      }),
      { ...RUNS, numRuns: 20_000 },
    );
  });

  it("both ends of every range and every label survive encoding", () => {
    for (const name of onePerSyntax) {
      const attribute = catalog.attribute(name);
      const { kind, ranges, labels, decimals } = attribute.syntax;
      const words = [...labels.values()];
      const values =
        kind === "bits"
          ? [...words.map((word) => [word]), words]
          : [...words, ...ranges.flat().map((end) => end / 10 ** decimals)];
      for (const value of values) expect(decode(name, catalog.encode(attribute, value)), name).toEqual(value);
    }
  });
});
