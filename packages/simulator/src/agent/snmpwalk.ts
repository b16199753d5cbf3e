import type { SnmpValue, Varbind } from "@trunkwatch/snmp";
import { atLine, parseHex, parseOid, parseValue } from "./parse-value.ts";
import { textValue } from "./printable.ts";

const NUMBER_TYPES = new Map<string, "integer" | "gauge" | "counter32" | "counter64" | "timeTicks">([
  ["INTEGER", "integer"],
  ["Gauge32", "gauge"],
  ["Unsigned32", "gauge"],
  ["Counter32", "counter32"],
  ["Counter64", "counter64"],
  ["Timeticks", "timeTicks"],
]);
const RECORD_START = /^(\.?\d+(?:\.\d+)+) = (.*)$/;
const NO_VALUE = /^(No more variables|No Such |NULL|Opaque|OPAQUE)/;
const TOOL_REMARK = /^(End of MIB|Timeout: No Response|Error: OID not increasing|\s*>= )/;

function parseWalkValue(printed: string): SnmpValue | undefined {
  const text = printed.replace(/^Wrong Type \(should be [^)]*\): /, "").trimEnd();
  if (NO_VALUE.test(text)) return undefined;
  if (text === '""') return textValue("");
  const [, label = "", body = ""] = /^([\w -]+):\s?(.*)$/s.exec(text) ?? [];
  const numberType = NUMBER_TYPES.get(label);
  // With MIBs loaded, a number comes as `up(1)` or `5 seconds`; ticks always as `(100) 0:00:01.00`.
  if (numberType) return parseValue(numberType, /\((-?\d+)\)/.exec(body)?.[1] ?? body.split(" ")[0] ?? "");
  switch (label) {
    case "STRING":
      return textValue(/^".*"$/s.test(body) ? body.slice(1, -1).replace(/\\(["\\])/g, "$1") : body);
    case "Hex-STRING":
      return { type: "octets", value: parseHex(body) };
    case "BITS":
      return { type: "octets", value: parseHex(/^([0-9A-F]{2}(\s+|$))*/.exec(body)?.[0] ?? "") };
    case "OID":
      return parseValue("oid", body);
    case "IpAddress":
      return parseValue("ipAddress", body);
    case "Network Address":
      return parseValue("ipAddress", parseHex(body.replaceAll(":", "")).join("."));
    default:
      throw new Error(label ? `unknown type "${label}"` : "the value has no type");
  }
}

/** Reads the output of `snmpwalk -On`, in which a value may run over several lines. */
export function parseSnmpwalk(text: string): Varbind[] {
  const records: { line: number; oid: string; printed: string }[] = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [, oid, printed = ""] = RECORD_START.exec(line) ?? [];
    const last = records.at(-1);
    if (oid) records.push({ line: index + 1, oid, printed });
    else if (TOOL_REMARK.test(line)) continue;
    else if (last) last.printed += `\n${line}`;
    else if (line.trim()) throw new Error(`Line ${index + 1}: expected a numeric OID, as snmpwalk -On prints it.`);
  }
  return records.flatMap(({ line, oid, printed }) =>
    atLine(line, () => {
      const value = parseWalkValue(printed);
      return value ? [{ oid: parseOid(oid), value }] : [];
    }),
  );
}
