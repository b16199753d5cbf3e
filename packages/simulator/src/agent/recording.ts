import type { Varbind } from "@trunkwatch/snmp";
import { type OnBadLine, refuseLine } from "./parse-value.ts";
import { parseSnmprec } from "./snmprec.ts";
import { parseSnmpwalk } from "./snmpwalk.ts";

/**
 * Reads a `.snmprec` file or the output of `snmpwalk`, whichever it is. Strings keep their bytes, in whatever encoding
 * the switch served them. A line that cannot be read throws, unless `onBadLine` takes it.
 */
export function parseRecording(content: Buffer | string, onBadLine: OnBadLine = refuseLine): Varbind[] {
  const text = Buffer.from(content)
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "");
  return /^[ \t]*[\d.]+\|\d/m.test(text) ? parseSnmprec(text, onBadLine) : parseSnmpwalk(text, onBadLine);
}
