import { isIP } from "node:net";
import { hostSchema } from "@trunkwatch/api";
import { MAX_DISCOVERY_ADDRESSES } from "@trunkwatch/api/discovery";
import ipaddr from "ipaddr.js";
import { type HttpError, invalidField } from "../../platform/http/errors.ts";

/** Both ends are included. IPv4 addresses are numbered in their IPv4-mapped IPv6 form. */
type Range = [first: bigint, last: bigint];

const FORMS = "Give an address, a host name, a subnet such as 192.0.2.0/24, or a range such as 192.0.2.10-20";
/** A community sent to one of these would reach whoever listens. */
const NOT_UNICAST = ["0.0.0.0/8", "224.0.0.0/4", "255.255.255.255", "::", "ff00::/8"];

function numberOf(address: string): bigint {
  const bytes = ipaddr.parse(isIP(address) === 4 ? `::ffff:${address}` : address).toByteArray();
  return BigInt(`0x${Buffer.from(bytes).toString("hex")}`);
}

function addressOf(number: bigint): string {
  const address = new ipaddr.IPv6([...Buffer.from(number.toString(16).padStart(32, "0"), "hex")]);
  return (address.isIPv4MappedAddress() ? address.toIPv4Address() : address).toString();
}

/** `mask` is a prefix length or an IPv4 netmask. */
function subnet(address: string, mask: string): Range | undefined {
  const prefix = isIP(mask) === 4 ? ipaddr.IPv4.parse(mask).prefixLengthFromSubnetMask() : /^\d+$/.exec(mask)?.[0];
  const hostBits = (isIP(address) === 4 ? 32 : 128) - Number(prefix ?? Infinity);
  if (hostBits < 0) return undefined;
  const hostPart = (1n << BigInt(hostBits)) - 1n;
  return [numberOf(address) & ~hostPart, numberOf(address) | hostPart];
}

/** `end` is an address or a last octet. */
function span(start: string, end: string): Range | undefined {
  const last = isIP(end) ? end : start.replace(/(?<=\.)\d+$/, () => end);
  if (isIP(last) !== isIP(start) || (last === start && isIP(start) === 6 && !isIP(end))) return undefined;
  return numberOf(start) <= numberOf(last) ? [numberOf(start), numberOf(last)] : undefined;
}

function rangeOf(entry: string): Range | undefined {
  const [, start = "", sign, end = ""] =
    /^([\da-f.:]+)(?:\s*([/–-])\s*([\da-f.:]+))?$/i.exec(entry.replace(/\.\*$/, ".0/24")) ?? [];
  if (!isIP(start)) return undefined;
  return sign === "/" ? subnet(start, end) : span(start, sign ? end : start);
}

function withoutOverlaps(ranges: readonly Range[]): Range[] {
  const merged: Range[] = [];
  for (const [first, last] of ranges.toSorted(([a], [b]) => Number(a - b))) {
    const previous = merged.at(-1);
    if (!previous || first > previous[1]) merged.push([first, last]);
    else if (last > previous[1]) previous[1] = last;
  }
  return merged;
}

function refusal(entry: string, cause: string): HttpError {
  return invalidField("addresses", `"${entry}" ${cause}`);
}

/** Every host that the entries stand for, once: the names, and then the addresses in order. */
export function hostsOf(entries: readonly string[]): string[] {
  const notUnicast = NOT_UNICAST.map(rangeOf).filter((range) => range !== undefined);
  const names = new Set<string>();
  const ranges: Range[] = [];
  for (const entry of entries.filter(Boolean)) {
    const range = rangeOf(entry);
    // A mistyped range, such as 192.0.2.20-10, is a valid host name.
    const name = /^[\d.-]+$/.test(entry) ? undefined : hostSchema.safeParse(entry).data;
    if (range && notUnicast.some(([first, last]) => range[0] <= last && range[1] >= first)) {
      throw refusal(entry, "includes multicast, broadcast or unspecified addresses");
    }
    if (range) ranges.push(range);
    else if (name) names.add(name);
    else throw refusal(entry, `is not understood. ${FORMS}`);
  }

  const merged = withoutOverlaps(ranges);
  const count = merged.reduce((sum, [first, last]) => sum + last - first + 1n, BigInt(names.size));
  if (count > MAX_DISCOVERY_ADDRESSES) {
    const [given, limit] = [count, MAX_DISCOVERY_ADDRESSES].map((number) => number.toLocaleString("en"));
    throw invalidField("addresses", `These are ${given} addresses. One discovery takes at most ${limit} (a /16)`);
  }
  const addresses = merged.flatMap(([first, last]) =>
    Array.from({ length: Number(last - first) + 1 }, (_, offset) => addressOf(first + BigInt(offset))),
  );
  return [...names, ...addresses];
}
