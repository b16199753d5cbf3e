import { encodeTrap } from "@trunkwatch/simulator/agent";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { plainAddress } from "../../../platform/runtime/addresses.ts";
import { alarmTrap } from "../testing/nodes.ts";
import { readAlarm } from "./alarm.ts";
import { decodeTrap } from "./decode.ts";

const read = (values, envelope) => readAlarm(decodeTrap(encodeTrap(alarmTrap(values, envelope))));
const envelopes = fc.record({
  family: fc.constantFrom("magellan", "carrier"),
  version: fc.constantFrom("1", "2c"),
  instance: fc.constantFrom("", ".0"),
});

describe("alarm traps", () => {
  it("read the same in both families and versions, with or without an instance", () => {
    fc.assert(
      fc.property(envelopes, fc.stringMatching(/^[!-~]{1,700}$/), (envelope, commentData) => {
        expect(read({ commentData, componentName: "EM/ALPHA ATMIF/31 VCC/0.32" }, envelope)).toMatchObject({
          node: "ALPHA",
          component: "AtmIf/31 Vcc/0.32",
          status: "set",
          severity: "critical",
          type: "communications",
          cause: "lossOfSignal",
          faultCode: "70050100",
          comment: commentData,
        });
      }),
      { seed: 1 },
    );
  });

  it.each([
    [{ componentRowPointer: "Trk/7", componentName: "EM/ALPHA SOMETHING" }, { component: "Trk/7" }],
    [
      { componentRowPointer: "1.3.6.1.4.1.562.2.4.1.999.1", componentName: "EM/ALPHA NOSUCH/3" },
      { component: "NOSUCH/3" },
    ],
    [{ componentName: "EM/ALPHA" }, { component: "Node" }],
    [
      { severity: undefined, activeListStatus: undefined, componentName: undefined },
      { severity: "major", status: "set", node: undefined },
    ],
    [{ severity: "cleared", activeListStatus: undefined }, { status: "clear" }],
    [{ commentData: "Two\r\nlines\0" }, { comment: "Two lines" }],
  ])("make the best of %j", (values, expected) => {
    expect(read(values)).toMatchObject(expected);
  });

  it("are refused when cut short, and never throw when damaged", () => {
    fc.assert(
      fc.property(
        envelopes,
        fc.nat(),
        fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
        (envelope, cut, damage) => {
          const datagram = encodeTrap(alarmTrap({ componentRowPointer: "Trk/10" }, envelope));
          expect(decodeTrap(datagram.subarray(0, cut % datagram.length))).toBeUndefined();
          for (const [at, byte] of damage) datagram[at % datagram.length] = byte;
          const trap = decodeTrap(datagram);
          expect(JSON.stringify(trap && readAlarm(trap)) ?? "").not.toContain("\\u0000");
        },
      ),
      { seed: 2, numRuns: 2000 },
    );
  });
});

it("spells each address one way", () => {
  expect(["::ffff:10.0.0.1", "2001:DB8:0::1", "fe80::1%eth0"].map(plainAddress)).toEqual([
    "10.0.0.1",
    "2001:db8::1",
    "fe80::1",
  ]);
});
