import { isIPv4 } from "node:net";
import { MAX_UNSIGNED, numberOfLabel } from "./syntax.ts";
import type { Attribute, Syntax } from "./types.ts";

// Index parts as arcs and as the text that follows the `/` in a component name.

const IP_ADDRESS_ARCS = 4;

export function arcsOf(instance: string): number[] {
  return instance === "" ? [] : instance.split(".").map(Number);
}

/** A space, a comma or a backslash would change how the name parses, so it is written `\xx` like an unprintable. */
function characterOf(octet: number): string {
  const plain = octet > 0x20 && octet < 0x7f && octet !== 0x2c && octet !== 0x5c;
  return plain ? String.fromCharCode(octet) : `\\${octet.toString(16).padStart(2, "0")}`;
}

function fixedSize({ sizes: [size, other] }: Syntax): number | undefined {
  return size && !other && size[0] === size[1] ? size[0] : undefined;
}

/** Reads one index part at `start`. Undefined if the arcs do not hold one. */
export function readIndex(
  { syntax }: Attribute,
  arcs: readonly number[],
  start: number,
): { text: string; end: number } | undefined {
  const first = arcs[start];
  if (first === undefined) return undefined;
  const { kind } = syntax;
  if (kind === "ipAddress") {
    const text = arcs.slice(start, start + IP_ADDRESS_ARCS).join(".");
    return isIPv4(text) ? { text, end: start + IP_ADDRESS_ARCS } : undefined;
  }
  if (kind !== "text" && kind !== "hex" && kind !== "oid" && kind !== "link") {
    return { text: syntax.labels.get(first) ?? String(first), end: start + 1 };
  }
  // SMI leaves the length out before a string of fixed size. Which way a switch goes is not known, so both are read.
  const size = fixedSize(syntax);
  const bare = size !== undefined && (first !== size || arcs.length - start === size);
  const from = bare ? start : start + 1;
  const end = from + (bare ? size : first);
  if (end > arcs.length) return undefined;
  const content = arcs.slice(from, end);
  if (kind === "oid" || kind === "link") return { text: content.join("."), end };
  if (content.some((octet) => octet > 0xff)) return undefined;
  const text = kind === "hex" ? Buffer.from(content).toString("hex").toUpperCase() : content.map(characterOf).join("");
  return { text, end };
}

/** The texts of consecutive index parts. Undefined unless they use up the instance exactly. */
export function readIndexes(parts: readonly Attribute[], instance: string): string[] | undefined {
  const arcs = arcsOf(instance);
  const texts: string[] = [];
  let position = 0;
  for (const part of parts) {
    const read = readIndex(part, arcs, position);
    if (!read) return undefined;
    texts.push(read.text);
    position = read.end;
  }
  return position === arcs.length ? texts : undefined;
}

function contentOf(syntax: Syntax, text: string): number[] | undefined {
  if (syntax.kind === "hex") return /^([\da-f]{2})*$/i.test(text) ? [...Buffer.from(text, "hex")] : undefined;
  if (syntax.kind !== "text") return /^\d+(\.\d+)*$/.test(text) ? arcsOf(text) : undefined;
  const plain = text.replace(/\\([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  const octets = Array.from(plain, (character) => character.charCodeAt(0));
  return octets.every((octet) => octet <= 0xff) ? octets : undefined;
}

/** The arcs of one index part, or undefined if the text cannot be one. */
export function writeIndex({ syntax }: Attribute, text: string): string | undefined {
  const { kind } = syntax;
  if (kind === "ipAddress") return isIPv4(text) ? text : undefined;
  if (kind === "text" || kind === "hex" || kind === "oid" || kind === "link") {
    const content = contentOf(syntax, text);
    return content?.every((arc) => arc <= MAX_UNSIGNED) ? [content.length, ...content].join(".") : undefined;
  }
  const number = numberOfLabel(syntax, text);
  return number !== undefined && number >= 0 && number <= MAX_UNSIGNED ? String(number) : undefined;
}
