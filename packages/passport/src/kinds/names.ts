import type { Source } from "../declare/row.ts";
import { combine, fromRow } from "../declare/sources.ts";

const NATURAL = new Intl.Collator("en", { numeric: true, sensitivity: "base" });

/** Orders `Trk/9` before `Trk/10`, without regard to case. */
export const compareNames: (a: string, b: string) => number = NATURAL.compare;

/** `AtmIf/31 Vpt/7 Vcc/32` gives itself, `AtmIf/31 Vpt/7` and `AtmIf/31`. */
export function lineage(name: string | null): string[] {
  const names: string[] = [];
  for (let end = name?.length ?? 0; name && end > 0; end = name.lastIndexOf(" ", end - 1))
    names.push(name.slice(0, end));
  return names;
}

/** The nearest numbered component: `Trk/10` for `Trk/10 Atm`, `AtmIf/31 Vcc/0.32` for its `Nep`. */
export function numberedOwner(name: string): string {
  return name.replace(/(\/\S+)( [^\s/]+)+$/, "$1");
}

/** What a port or channel is part of, after itself: `Lp/3 E1/0 Chan/1`, `Lp/3 E1/0`, `Lp/3`. */
export const carriersOf = (name: Source<string>): Source<string[]> => combine([name], ([known]) => lineage(known));

const CONSOLE_WORDS = ["Trk", "Vs", "Btds", "Htds", "Aal1Ces", "McsMgr", "DprsMcsEpG", "Ep"];
const SPELLINGS = new Map([...CONSOLE_WORDS.map((word) => [word.toLowerCase(), word] as const), ["trunk", "Trk"]]);

/** Splits `EM/TORONTO TRK/10`. Any text gives at least a node. */
export function splitRemoteName(name: string): { node: string; component: string | null } {
  const [node = "", ...words] = name.trim().replace(/^EM\//i, "").split(/\s+/);
  const component = words
    .map((word) => word.replace(/^[^/]+/, (name) => SPELLINGS.get(name.toLowerCase()) ?? name))
    .join(" ");
  return { node: node.toUpperCase(), component: component || null };
}

/** The number in the last word of a component's name. */
export const instanceNumber: Source<number> = fromRow((row) => {
  const digits = /\/(\d+)$/.exec(row.name)?.[1];
  return digits === undefined ? null : Number(digits);
});

/** Whether a name is that of a component or of one of its subcomponents, in any case. */
export function isWithin(name: string, component: string): boolean {
  return `${name} `.toLowerCase().startsWith(`${component} `.toLowerCase());
}
