import type { Varbind } from "@trunkwatch/snmp";
import { parseSnmprec } from "./snmprec.ts";
import { parseSnmpwalk } from "./snmpwalk.ts";

/** Reads a `.snmprec` file or `snmpwalk -On` output, whichever the text is. */
export function parseRecording(text: string): Varbind[] {
  const body = text.replace(/^\uFEFF/, "");
  const varbinds = /^[\d.]+\|/m.test(body) ? parseSnmprec(body) : parseSnmpwalk(body);
  if (varbinds.length === 0) throw new Error("The recording holds no values.");
  return varbinds;
}
