import { arcBytes } from "../oid.ts";
import type { Answer } from "../session/types.ts";

/** Before anything is known of a column: room for a short instance and a large number. */
export const GUESSED_VALUE_BYTES = 8;

/** The tags and lengths of a varbind, its OID and its value. */
export const FRAMING_BYTES = 6;

/** Up to here every length in a varbind that asks for it takes one byte. */
export const LONGEST_OID_BYTES = 120;

export function valueBytes(answer: Answer["value"]): number {
  if (typeof answer === "string") return 0;
  const { type, value } = answer;
  if (typeof value === "number") {
    const size = Math.abs(value);
    return size < 0x80 ? 1 : size < 0x8000 ? 2 : size < 0x800000 ? 3 : size < 0x80000000 ? 4 : 5;
  }
  if (typeof value === "bigint") return 1 + (value.toString(2).length >> 3);
  if (typeof value === "string") return type === "oid" ? arcBytes(value) : 4;
  // From about 100 bytes on, lengths take a second byte.
  return value.length + (value.length < 100 ? 0 : 4);
}

/** A varbind's size without its value. */
export function nameBytes(oid: string): number {
  // The first two arcs share a byte.
  return FRAMING_BYTES + arcBytes(oid) - 1;
}

export function answerBytes({ oid, value }: Answer): number {
  return nameBytes(oid) + valueBytes(value);
}
