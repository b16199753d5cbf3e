const DOT = 46;
const ZERO = 48;
const MAX_ARC = 0xffffffff;
const MAX_ARCS = 128;

/** Orders dotted OIDs, or instances, arc by arc. Allocates nothing: every value of every poll passes through here. */
export function compareOids(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  if (at === shared) return a.length - b.length;
  // Of two numbers the longer is the greater; at equal length the first differing digit decides.
  return arcEnd(a, at) - arcEnd(b, at) || a.charCodeAt(at) - b.charCodeAt(at);
}

function arcEnd(oid: string, from: number): number {
  const dot = oid.indexOf(".", from);
  return dot < 0 ? oid.length : dot;
}

/** True for `prefix` itself and for everything below it. */
export function isWithin(oid: string, prefix: string): boolean {
  return oid.startsWith(prefix) && (oid.length === prefix.length || oid.charCodeAt(prefix.length) === DOT);
}

/** True for dotted decimal that SNMP can carry, without a leading dot or leading zeros. */
export function isOid(text: string): boolean {
  if (!/^([0-2]\.[1-3]?\d)(\.(0|[1-9]\d*))*$/.test(text)) return false;
  if (text.length < 2 * MAX_ARCS && !/\d{10}/.test(text)) return true;
  const arcs = text.split(".");
  return arcs.length <= MAX_ARCS && arcs.every((arc) => Number(arc) <= MAX_ARC);
}

export function parentOid(oid: string): string {
  return oid.slice(0, Math.max(0, oid.lastIndexOf(".")));
}

/** The first OID after the whole subtree of `oid`. */
export function afterSubtree(oid: string): string {
  const dot = oid.lastIndexOf(".");
  const arc = Number(oid.slice(dot + 1));
  return arc < MAX_ARC ? `${oid.slice(0, dot + 1)}${arc + 1}` : afterSubtree(oid.slice(0, dot));
}

/** How many bytes these arcs take on the wire, at seven bits a byte. */
export function arcBytes(arcs: string): number {
  let bytes = 0;
  let arc = 0;
  for (let at = 0; at <= arcs.length; at++) {
    const code = at < arcs.length ? arcs.charCodeAt(at) : DOT;
    if (code === DOT) {
      bytes += arc < 0x80 ? 1 : arc < 0x4000 ? 2 : arc < 0x200000 ? 3 : arc < 0x10000000 ? 4 : 5;
      arc = 0;
    } else {
      arc = arc * 10 + code - ZERO;
    }
  }
  return bytes;
}
