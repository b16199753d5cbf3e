import { AUTH_PROTOCOLS, PRIV_PROTOCOLS, SNMP_VERSIONS, type SwitchInput, switchInputSchema } from "@trunkwatch/api";
import { isMangled, MANGLED_ADVICE, plainText } from "../../platform/files/sheet/index.ts";
import { MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import type { ColumnName } from "./columns.ts";

export type Cells = Partial<Record<ColumnName, string>>;
export type Faults = Map<ColumnName, string>;

const NOTHING = /^(|-|–|—|n\/a|none|null|default)$/i;
const SECRETS = ["community", "trapCommunity", "authKey", "privKey"] as const;
const YES_OR_NO = "Give yes or no";
/** In place of the schema's words, which speak of JSON. */
const ADVICE: Cells = {
  version: `Give one of ${SNMP_VERSIONS.join(", ")}`,
  authProtocol: `Give one of ${AUTH_PROTOCOLS.join(", ")}`,
  privProtocol: `Give one of ${PRIV_PROTOCOLS.join(", ")}`,
  paused: YES_OR_NO,
  acceptOtherReplyAddress: YES_OR_NO,
};

// Each reader hands on what it cannot read, for the schema to refuse.

/** `2000`, `2,000`, `2.000`, `2000.00` and `2.00E+03` are all the same whole number. */
function wholeNumber(text: string): unknown {
  if (/^\d+([.,]\d+)?e\+?\d{1,2}$/i.test(text)) return Number(text.replace(",", "."));
  const digits = /^\+?(\d{1,3}(?:[,.'’\s]\d{3})+|\d+)(?:[.,]0+)?$/.exec(text.normalize("NFKC"))?.[1];
  return digits ? Number(digits.replace(/\D/g, "")) : text;
}

/** A time may name its unit, as in `5 min`. Without one it is in the column's own, of `unitMs` milliseconds. */
function time(unitMs: number): (text: string) => unknown {
  return (text) => {
    const [, amount = text, unit] = /^(.{1,20}?)\s?(ms|s|sec|seconds?|min|minutes?)$/i.exec(text) ?? [];
    const number = wholeNumber(amount);
    if (!unit || typeof number !== "number") return number;
    return (number * (/^min/i.test(unit) ? MINUTE : /^s/i.test(unit) ? SECOND : 1)) / unitMs;
  };
}

function yesOrNo(text: string): unknown {
  if (/^(y|yes|true|on|x|1)$/i.test(text)) return true;
  return /^(n|no|false|off|0)$/i.test(text) ? false : text;
}

function version(text: string): string {
  const word = text.toLowerCase().replace(/^(snmp)?[\s-]*v?\s*|[.,]0+$/g, "");
  return word === "2" ? "2c" : word;
}

function protocol(text: string): string {
  return text
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/^(sha)1$|^(aes)128$/, "$1$2");
}

function tags(text: string): string[] {
  return plainText(text)
    .split(/[,;|\r\n]/)
    .map((tag) => tag.trim())
    .filter(Boolean);
}

function inputOf(cells: Cells, faults: Faults): object {
  function read(name: ColumnName, reader: (text: string) => unknown): unknown {
    const text = cells[name] ?? "";
    return NOTHING.test(text) ? undefined : reader(text);
  }
  const [, bracketed, plain, hostPort] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(cells.host ?? "") ?? [];
  const port = read("port", wholeNumber);
  if (hostPort && port !== undefined && port !== Number(hostPort)) faults.set("port", "The host names another port");

  const userName = read("user", String);
  // An inventory's "Username" beside a community is more likely the console login than an SNMPv3 user.
  const isV3 = userName && (!read("community", String) || read("authKey", String));
  const snmpVersion = read("version", version) ?? (isV3 ? "3" : undefined);
  const user = {
    name: userName ?? "",
    authProtocol: read("authProtocol", protocol),
    authKey: read("authKey", String),
    privProtocol: read("privProtocol", protocol),
    privKey: read("privKey", String),
    context: read("context", String),
  };
  return {
    host: bracketed ?? plain ?? cells.host,
    port: hostPort ? Number(hostPort) : port,
    name: read("name", plainText),
    version: snmpVersion,
    ...(snmpVersion === "3" ? { user } : { community: cells.community ?? "" }),
    trapCommunity: read("trapCommunity", String),
    tags: read("tags", tags),
    pollSeconds: read("pollSeconds", time(SECOND)),
    timeoutMs: read("timeoutMs", time(1)),
    retries: read("retries", wholeNumber),
    paused: read("paused", yesOrNo),
    acceptOtherReplyAddress: read("acceptOtherReplyAddress", yesOrNo),
  };
}

/** A row as `POST /switches` takes it, or what is wrong with it. No message quotes a cell: it may be a credential. */
export function readRow(cells: Cells): SwitchInput | Faults {
  const faults: Faults = new Map();
  for (const name of SECRETS) {
    if (isMangled(cells[name] ?? "")) faults.set(name, MANGLED_ADVICE);
    if (/[\r\n]/.test(cells[name] ?? "")) faults.set(name, "This runs over several lines. Check its quotation marks");
  }
  const given = Object.entries(inputOf(cells, faults)).filter(([, value]) => value !== undefined);
  const { data, error } = switchInputSchema.safeParse(Object.fromEntries(given));
  for (const { path, code, message } of error?.issues ?? []) {
    const [field, part = "name"] = path;
    const name = (field === "user" && part !== "name" ? part : field) as ColumnName;
    if (!faults.has(name)) faults.set(name, (code !== "custom" && ADVICE[name]) || message);
  }
  return data && faults.size === 0 ? data : faults;
}
