import { fieldReader } from "@trunkwatch/passport";
import { Attached } from "@trunkwatch/passport/compact";
import { type FieldInfo, KINDS, type KindId, type Reading, valueAt } from "@trunkwatch/passport/kinds";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { invalidField } from "../../platform/http/errors.ts";

export function wordsOf(text: string | undefined): string[] {
  return text?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
}

export function searchableFields(kind: KindId): FieldInfo[] {
  return KINDS[kind].fields.filter(({ type }) => type === "text" || type === "component");
}

const textsByList = new Attached<object, string[]>();

/** For each reading, in lower case, its name and its texts. Made at the first search after one of them changes. */
function searchTexts(view: SwitchView, kind: KindId): string[] {
  const readings = view.readings(kind);
  const outline = kind === "route" ? readings : view.outline(kind);
  let texts = textsByList.get(outline);
  if (!texts) {
    const fields = searchableFields(kind);
    texts = readings.map((reading) =>
      [reading.name, ...fields.flatMap(({ key }) => valueAt(reading, key) ?? [])].join("\n").toLowerCase(),
    );
    textsByList.set(outline, texts);
  }
  return texts;
}

export function switchText(view: SwitchView): string {
  return `${view.name}\n${view.nodeName ?? ""}`.toLowerCase();
}

/** A bare number stays: it is a VCI or an instance, though a switch's name may hold it by chance. */
export function wordsBeyondSwitch(view: SwitchView, words: readonly string[]): string[] {
  const text = switchText(view);
  return words.filter((word) => !(/\p{L}/u.test(word) && text.includes(word)));
}

/** Whether the reading at an index has every word, in its own texts, its label or its switch's name. */
export function wordMatcher(
  view: SwitchView,
  kind: KindId,
  words: readonly string[],
): (reading: Reading, index: number) => boolean {
  const rest = wordsBeyondSwitch(view, words);
  if (rest.length === 0) return () => true;
  const texts = searchTexts(view, kind);
  return (reading, index) => {
    const label = view.labelOf(reading);
    const text = label
      ? `${texts[index]}\n${label.label ?? ""}\n${label.note ?? ""}`.toLowerCase()
      : (texts[index] ?? "");
    return rest.every((word) => text.includes(word));
  };
}

/** Parses `field=value`, `field>=number` or `field<=number`. A list matches if any member does. */
export function fieldFilter(kind: KindId, text: string): (reading: Reading) => boolean {
  const [, key = "", operator, wanted = ""] = /^([\w.]+)(>=|<=|=)(.*)$/.exec(text) ?? [];
  if (!operator) throw invalidField("filter", `"${text}" is not field=value, field>=number or field<=number`);
  const field = KINDS[kind].fields.find((candidate) => candidate.key === key);
  if (!field) throw invalidField("filter", `${KINDS[kind].plural} have no field "${key}"`);
  const read = fieldReader(kind, key);
  if (operator === "=") {
    const lower = wanted.toLowerCase();
    const equals = (value: unknown): boolean => String(value).toLowerCase() === lower;
    return (reading) => {
      const value = read(reading);
      return Array.isArray(value) ? value.some(equals) : equals(value);
    };
  }
  const bound = Number(wanted);
  if (field.type !== "number" || wanted.trim() === "" || !Number.isFinite(bound)) {
    throw invalidField("filter", `${operator} compares a numeric field with a number, unlike "${text}"`);
  }
  return (reading) => {
    const value = read(reading);
    return typeof value === "number" && (operator === ">=" ? value >= bound : value <= bound);
  };
}
