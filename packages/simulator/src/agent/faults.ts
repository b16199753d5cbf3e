import { ENTERPRISES } from "@trunkwatch/mib";
import { isOid } from "@trunkwatch/snmp";

interface FaultKind {
  summary: string;
  /** `column` must be given; `subtree` defaults to every enterprise object; a number is the default amount. */
  argument?: "column" | "subtree" | number;
}

export const FAULTS = {
  "repeated-oid": { argument: "column", summary: "GETNEXT of the column's first row returns that row again" },
  "cycling-oid": { argument: "column", summary: "the column's last row is followed by its first" },
  "endless-table": { argument: "column", summary: "the column never ends" },
  "gen-err": { argument: "column", summary: "genErr for every request that touches the column" },
  "silent-column": { argument: "column", summary: "no reply to any request that touches the column" },
  "absent-oid": { argument: "column", summary: "the object or subtree does not exist" },
  holes: { argument: "subtree", summary: "one value in five is missing" },
  "too-big": { argument: 484, summary: "tooBig for replies over this many bytes, GETBULK included" },
  "drop-oversized": { argument: 484, summary: "no reply when request or reply is over this many bytes" },
  "wrong-error-index": { summary: "errors blame the wrong varbind" },
  "no-bulk": { summary: "v2c works, but GETBULK gets no reply" },
  "bulk-error": { summary: "v2c works, but GETBULK gets genErr" },
  "short-bulk": { argument: 3, summary: "GETBULK replies hold at most this many varbinds" },
  "ragged-bulk": { summary: "GETBULK replies stop anywhere and leave out endOfMibView" },
  "silence-after": { argument: 5, summary: "no reply after this many more requests" },
  loss: { argument: 0.1, summary: "this share of requests gets no reply" },
  duplicate: { summary: "every reply is sent twice" },
  late: { argument: 3000, summary: "one reply in ten comes this many milliseconds late" },
  truncated: { argument: 0.1, summary: "this share of replies is cut short" },
  garbage: { summary: "random bytes come before every reply" },
  "other-address": { summary: "replies come from 127.0.0.2" },
  slow: { argument: 500, summary: "every reply takes this many milliseconds" },
  counter64: { argument: "subtree", summary: "counters arrive as Counter64 of 1 to 9 bytes, over v1 too" },
  unpadded: { argument: "subtree", summary: "unsigned numbers lack their leading zero byte" },
  "unknown-type": { argument: "column", summary: "values carry a tag that SNMP does not define" },
  "wrong-type": { argument: "column", summary: "numbers arrive as text, and everything else as a number" },
  "out-of-range": { argument: "column", summary: "numbers are the largest that their type can hold" },
  "unknown-enum": { argument: "column", summary: "integers are 99" },
  latin1: { argument: "subtree", summary: "text ends in a Latin-1 letter" },
  "trailing-nuls": { argument: "subtree", summary: "text ends in NUL bytes" },
  "other-node": { argument: "column", summary: "the name in this column changes, and all counters with it" },
} as const satisfies Record<string, FaultKind>;

export type FaultName = keyof typeof FAULTS;

/** The faults that are switched on, each with its OID or amount. `true` takes the default. */
export type Faults = Partial<Record<FaultName, string | number | true>>;

export function faultAmount(faults: Faults, name: FaultName): number | undefined {
  const { argument }: FaultKind = FAULTS[name];
  const given = faults[name];
  return given === undefined ? undefined : Number(given === true ? argument : given);
}

export function faultScope(faults: Faults, name: FaultName): string | undefined {
  const given = faults[name];
  return given === true ? ENTERPRISES : given?.toString();
}

function isFaultName(name: string): name is FaultName {
  return Object.hasOwn(FAULTS, name);
}

/** Reads `name` and `name=argument`. `resolveOid` may turn an attribute's name into its OID. */
export function parseFaults(
  specs: readonly string[],
  resolveOid: (text: string) => string | undefined = () => undefined,
): Faults {
  const faults: Faults = {};
  for (const spec of specs) {
    const [name = "", text] = spec.split("=", 2);
    if (!isFaultName(name)) throw new Error(`Unknown fault "${name}". Choose from: ${Object.keys(FAULTS).join(", ")}.`);
    const { argument }: FaultKind = FAULTS[name];
    if (text === undefined) {
      if (argument === "column") throw new Error(`The fault ${name} needs a column: ${name}=OID.`);
      faults[name] = true;
    } else if (argument === undefined) {
      throw new Error(`The fault ${name} takes no argument.`);
    } else if (typeof argument === "number") {
      const most = argument < 1 ? 1 : 65_535;
      if (text === "" || !(Number(text) >= 0 && Number(text) <= most)) {
        throw new Error(`The fault ${name} takes a number from 0 to ${most}, not "${text}".`);
      }
      faults[name] = Number(text);
    } else {
      const oid = resolveOid(text) ?? text.replace(/^\./, "");
      if (!isOid(oid)) throw new Error(`The fault ${name} takes an OID, not "${text}".`);
      faults[name] = oid;
    }
  }
  return faults;
}
