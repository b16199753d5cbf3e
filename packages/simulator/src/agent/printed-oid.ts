import { oidOfName } from "@trunkwatch/mib";
import { parseOid } from "./parse-value.ts";

/** net-snmp prints a string index in double quotes, or in single ones if it is IMPLIED and so has no length before it. */
function arcsOf(_: string, counted?: string, implied = ""): string {
  const bytes = [...Buffer.from((counted ?? implied).replace(/\\(.)/g, "$1"), "latin1")];
  return (counted === undefined ? bytes : [bytes.length, ...bytes]).join(".");
}

/** Reads `.1.3.6.1.2.1.1.1.0`, `iso.3.6.1.2.1.1.1.0`, `SNMPv2-MIB::sysDescr.0`, `sysDescr.0` and `.iso.org.dod...`. */
export function parsePrintedOid(printed: string): string {
  const parts = printed
    .replace(/^[\w-]+::/, "")
    .replace(/"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'/g, arcsOf)
    .split(".");
  const named = parts.findLastIndex((part) => /\D/.test(part));
  if (named < 0) return parseOid(parts.join("."));
  const base = oidOfName(parts[named] ?? "");
  if (!base) throw new Error("an OID is given by an unknown name; snmpwalk -On prints numbers");
  return parseOid([base, ...parts.slice(named + 1)].join("."));
}
