import { ATTRIBUTE_LABELS, CLASS_LABELS, GARBLED_LONG_NAMES, GROUP_LABELS, SPELLINGS } from "./glossary.ts";
import { capitalized } from "./spelling.ts";
import type { Attribute, ComponentClass, Table } from "./types.ts";

/** `txCellDiscardClp` becomes "Tx cell discard CLP". Also suits enum and bit labels. */
export function humanize(identifier: string): string {
  const words = identifier
    .replace(/QoS/g, "Qos")
    .replace(/LPs/g, "Lps")
    .replace(/SPv/g, "Spv")
    .match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? [identifier];
  const spelled = words.map((word) => {
    const [, letters = "", digits = ""] = /^(\D*)(\d*)$/.exec(word) ?? [];
    const lower = letters.toLowerCase();
    return (SPELLINGS.get(lower) ?? (letters === letters.toUpperCase() ? letters : lower)) + digits;
  });
  return capitalized(spelled.join(" "));
}

/** "Virtual channel connection". */
export function classLabel({ word, longName }: ComponentClass): string {
  const label = humanize(longName).replace("Frame relay", "Frame Relay");
  return longName === word || GARBLED_LONG_NAMES.has(word) ? (CLASS_LABELS[word] ?? label) : label;
}

function withoutClass(name: string, { owner }: Table): string {
  return owner && name.startsWith(owner.name) ? name.slice(owner.name.length) : name;
}

export function tableLabel(table: Table): string {
  const name = withoutClass(table.name, table);
  return GROUP_LABELS[name] ?? humanize(name);
}

/** The name without its class, in words. The value column of a vector, matrix or list is named after its table. */
export function attributeLabel({ name, table }: Attribute): string {
  if (name === `${table.name}Value`) return tableLabel(table);
  const isElementIndex = table.extraIndexes.some((part) => part.name === name);
  const own = isElementIndex ? name.slice(table.name.length).replace(/(?<=.)Index$/, "") : withoutClass(name, table);
  return ATTRIBUTE_LABELS[name] ?? humanize(own);
}
