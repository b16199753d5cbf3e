import { KINDS, type KindId, METRICS } from "@trunkwatch/passport/kinds";

/** By unit: the ending that a field's key has for it, the base unit that replaces it, and the divisor between them. */
const BASE_UNITS: Record<string, { ending: RegExp; suffix: string; divisor: number }> = {
  "%": { ending: /Percent$/, suffix: "_ratio", divisor: 100 },
  ms: { ending: /Ms$/, suffix: "_seconds", divisor: 1000 },
  s: { ending: /Seconds$/, suffix: "_seconds", divisor: 1 },
  bytes: { ending: /Bytes$/, suffix: "_bytes", divisor: 1 },
  "bit/s": { ending: /Bps$/, suffix: "_bytes_per_second", divisor: 8 },
  "/min": { ending: /PerMinute$/, suffix: "_per_second", divisor: 60 },
  "/s": { ending: /PerSecond$/, suffix: "_per_second", divisor: 1 },
  "cells/s": { ending: /PerSecond$/, suffix: "_per_second", divisor: 1 },
};

export interface Family {
  name: string;
  help: string;
  kind: KindId;
  /** The field of a reading. */
  key: string;
  unitField: string | undefined;
  divisor: number;
}

function familyOf({ id, kind, key, type, label, help, unit = "", unitField }: (typeof METRICS)[number]): Family {
  const base = BASE_UNITS[unit];
  // `_count` is kept for histograms.
  const words = (base ? id.replace(base.ending, "") : id).replace(/Count$/, "s");
  const name = words.replace(/[A-Z]/g, "_$&").replaceAll(".", "_").toLowerCase() + (base?.suffix ?? "");
  const sentences = [
    `${KINDS[kind].label}: ${label}.`,
    // Help that gives figures in the page's unit would mislead here.
    base && base.divisor !== 1 && /\d/.test(help ?? "") ? undefined : help,
    type === "state" && "Only the current state has a series.",
  ];
  const divisor = base?.divisor ?? 1;
  return { name: `trunkwatch_${name}`, help: sentences.filter(Boolean).join(" "), kind, key, unitField, divisor };
}

/** `trunk.pors.reservedBps` becomes `trunkwatch_trunk_pors_reserved_bytes_per_second`. */
export const FAMILIES: readonly Family[] = METRICS.map(familyOf);
