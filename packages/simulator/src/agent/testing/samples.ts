import type { Varbind } from "@trunkwatch/snmp";
import { textValue } from "../printable.ts";

export const ROOT = "1.3.6.1.4.1.562.1";

/** One value of every type, and the awkward ones, at ROOT.1.0 and on. */
export const SAMPLES: Varbind[] = (
  [
    { type: "integer", value: -129 },
    { type: "gauge", value: 200 },
    { type: "counter32", value: 2 ** 32 - 1 },
    { type: "counter64", value: 2n ** 64n - 1n },
    { type: "timeTicks", value: 8_640_000 },
    { type: "oid", value: "1.3.6.1.4.1.562.4294967295" },
    { type: "ipAddress", value: "10.0.0.255" },
    textValue('a "quoted" \\ back|slash'),
    textValue("two\nlines "),
    textValue(""),
    { type: "octets", value: Buffer.from(Array.from({ length: 200 }, (_, byte) => byte)) },
    { type: "oid", value: "0.0" },
  ] as const
).map((value, at) => ({ oid: `${ROOT}.${at + 1}.0`, value }));
