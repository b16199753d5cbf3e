import type { Range } from "../types.ts";

// What net-snmp's parser drops is read from a module's text.

export interface Constraint {
  ranges?: Range[];
  sizes?: Range[];
}

const CONSTRAINT = /^(\w+)\s+OBJECT-TYPE\s+SYNTAX\s+[\w ]+?\s*\(\s*(SIZE\s*\()?([-\d.|\s]+)\)/gm;

/** By object name. The parser keeps a constraint on INTEGER and OCTET STRING, but not on Unsigned32 and its kin. */
export function constraintsIn(source: string): Map<string, Constraint> {
  const constraints = new Map<string, Constraint>();
  for (const [, name = "", isSize, list = ""] of source.matchAll(CONSTRAINT)) {
    const ranges = list.split("|").map((part): Range => {
      const [min, max = min] = part.split("..");
      return [Number(min), Number(max)];
    });
    constraints.set(name, isSize ? { sizes: ranges } : { ranges });
  }
  return constraints;
}

const COMMENTED_NODE = /((?:^--.*\r?\n)+)\s*^(\w+) OBJECT IDENTIFIER/gm;

/** By class name. The comment above a class opens with its console name, the last word spelled out. */
export function longNamesIn(source: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const [, comment = "", name = ""] of source.matchAll(COMMENTED_NODE)) {
    const word = /^--(?: +[A-Z]\w*(?:\/\S+)?)*? +([A-Z]\w*)(?:\/\S+)?,?\s*$/m.exec(comment)?.[1];
    if (word) names.set(name, word);
  }
  return names;
}

/** SMIv1 has no BITS, so a bit set lists its bits at the end of its description. */
export function bitsIn(description: string): Record<string, string> | undefined {
  const list = description.split("Description of bits:")[1];
  if (list === undefined) return undefined;
  return Object.fromEntries([...list.matchAll(/([\w-]+)\((\d+)\)/g)].map(([, label, bit]) => [bit, label]));
}
