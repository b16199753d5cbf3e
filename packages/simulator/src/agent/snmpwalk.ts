import type { SnmpValue, Varbind } from "@trunkwatch/snmp";
import { atLine, linesOf, type OnBadLine, parseHex, parseValue, trimBlanks } from "./parse-value.ts";
import { parsePrintedOid } from "./printed-oid.ts";

const NUMBER_TYPES = new Map<string, "integer" | "gauge" | "counter32" | "counter64" | "timeTicks">([
  ["INTEGER", "integer"],
  ["Gauge32", "gauge"],
  ["Unsigned32", "gauge"],
  ["Counter32", "counter32"],
  ["Counter64", "counter64"],
  ["Timeticks", "timeTicks"],
]);
const RECORD_START = /^[ \t]*((?:[\w-]+::[\w-]+|\.?[\w-]+\.[\w"'-]|sysUpTimeInstance).*?) = (.*)$/s;
const NO_VALUE = /^(No more variables|No Such |NULL|Opaque|OPAQUE)/;
const TOOL_REMARK = /^(End of MIB|Timeout: No Response|Error: OID not increasing|\s*>= )/;
/** Of sh, csh, cmd and PowerShell, or a command line without one. */
const PROMPT = /^(\S*@\S.{0,200}[$#%>]|\S*[$#%>]|(PS )?[A-Z]:\\.{0,200}>.*|snmp(bulk)?walk)( |$)/;
/** An OCTET STRING has at most 65,535 bytes, and hexadecimal takes three characters for each. */
const MAX_PRINTED_LENGTH = 200_000;

interface Printed {
  line: number;
  oid: string;
  value: string;
}

const withoutTypeRemark = (printed: string): string => printed.replace(/^Wrong Type \(should be [^)]*\): /, "");

/** Whether a string's closing quotation mark is still to come. */
function isOpenString(printed: string): boolean {
  return printed.startsWith('STRING: "') && !printed.slice('STRING: "'.length).replace(/\\./gs, "").includes('"');
}

function stringValue(body: string): SnmpValue {
  const text = /^".*"$/s.test(body) ? body.slice(1, -1).replace(/\\(["\\])/g, "$1") : body;
  return { type: "octets", value: Buffer.from(text, "latin1") };
}

function parseWalkValue(printed: string): SnmpValue | undefined {
  const text = trimBlanks(printed);
  if (NO_VALUE.test(text)) return undefined;
  if (text === '""') return stringValue(text);
  if (isOpenString(text)) throw new Error("the string has no closing quotation mark");
  const [, label = "", body = ""] = /^([\w -]+): ?(.*)$/s.exec(text) ?? [];
  const numberType = NUMBER_TYPES.get(label);
  // With MIBs loaded, a number comes as `up(1)` or `5 seconds`; ticks always as `(100) 0:00:01.00`.
  if (numberType) return parseValue(numberType, /\((-?\d+)\)/.exec(body)?.[1] ?? body.split(" ")[0] ?? "");
  switch (label) {
    case "STRING":
      return stringValue(body);
    case "Hex-STRING":
      return { type: "octets", value: parseHex(body) };
    case "BITS":
      return { type: "octets", value: parseHex(/^([0-9A-F]{2}(\s+|$))*/.exec(body)?.[0] ?? "") };
    case "OID":
      return { type: "oid", value: parsePrintedOid(body) };
    case "IpAddress":
      return parseValue("ipAddress", body);
    case "Network Address":
      return parseValue("ipAddress", parseHex(body.replaceAll(":", "")).join("."));
    default:
      throw new Error(label ? `unknown type "${label}"` : "the value has no type");
  }
}

/** Whether a line that starts no value belongs to the value before it. */
function continues({ value }: Printed, line: string): boolean {
  if (value.startsWith('STRING: "')) return isOpenString(value);
  // With MIBs loaded, strings have no quotation marks.
  if (value.startsWith("STRING:")) return !PROMPT.test(line);
  // The rest of a number that a terminal wrapped is taken too, so that the value is refused rather than read short.
  return /^(Hex-STRING|BITS):/.test(value) ? /^[ \t]*[\dA-F]{2}( |$)/.test(line) : /^[\d.]+$/.test(line);
}

/** Reads the output of `snmpwalk`, in which a value may run over several lines. `text` has a character for each byte. */
export function parseSnmpwalk(text: string, onBadLine: OnBadLine): Varbind[] {
  const varbinds: Varbind[] = [];
  let current: Printed | undefined;
  function finish(): void {
    if (!current) return;
    const { line, oid, value: printed } = current;
    current = undefined;
    const parse = (): Varbind[] => {
      const value = parseWalkValue(printed);
      return value ? [{ oid: parsePrintedOid(oid), value }] : [];
    };
    varbinds.push(...atLine(line, onBadLine, parse));
  }

  for (const [index, line] of linesOf(text).entries()) {
    const [, oid, value = ""] = RECORD_START.exec(line) ?? [];
    if (oid) {
      finish();
      current = { line: index + 1, oid, value: withoutTypeRemark(value) };
    } else if (TOOL_REMARK.test(line)) finish();
    else if (current && current.value.length < MAX_PRINTED_LENGTH && continues(current, line))
      current.value += `\n${line}`;
    else if (trimBlanks(line)) {
      finish();
      onBadLine(index + 1, "expected OID = TYPE: value");
    }
  }
  finish();
  return varbinds;
}
