import { z } from "zod";

export type Fields = Record<string, unknown>;

const MAX_VALUE_LENGTH = 120;
const MAX_DETAILS_LENGTH = 1000;
/** The entry's subject has these already. */
const NAMING = ["name", "switch id", "component", "node id"];
const fieldsSchema = z.record(z.string(), z.unknown());

/** Anything but a plain object has no fields. */
export function fieldsOf(value: unknown): Fields {
  return fieldsSchema.safeParse(value).data ?? {};
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${[...text].slice(0, length - 1).join("")}…` : text;
}

/** `{scope: {switchIds}}` has the leaf `scope switch ids`. */
function leavesOf(fields: Fields, prefix = ""): [string, unknown][] {
  return Object.entries(fields).flatMap(([key, value]) => {
    const name = prefix + key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const inner = fieldsOf(value);
    return Object.keys(inner).length > 0 ? leavesOf(inner, `${name} `) : [[name, value]];
  });
}

function isEmpty(value: unknown): boolean {
  return value == null || value === "" || (Array.isArray(value) && value.length === 0);
}

export interface Change {
  /** The request's body. It may hold secrets, so only the names of its fields are used. */
  asked: Fields;
  /** The thing as the API showed it before, if it existed. */
  before: Fields | undefined;
  reply: Fields;
  /** The name of the switch with this id. */
  nameOf(id: string): string | undefined;
}

/**
 * What a change did, such as `threshold: 80 → 90; community set`.
 * Values come from replies, which hold no stored secret, and text only for fields that the request named,
 * which leaves out a secret that the reply hands over.
 */
export function detailsOf({ asked, before, reply, nameOf }: Change): string | null {
  function show(value: unknown): string {
    if (isEmpty(value)) return "none";
    if (Array.isArray(value)) return value.map(show).join(", ");
    if (typeof value === "object") return `(${Object.values(fieldsOf(value)).map(show).join(", ")})`;
    if (typeof value === "boolean") return value ? "yes" : "no";
    return nameOf(String(value)) ?? String(value);
  }
  const brief = (value: unknown): string => shorten(show(value), MAX_VALUE_LENGTH);
  const [old, now] = [new Map(leavesOf(before ?? {})), new Map(leavesOf(reply))];
  const named = leavesOf(asked);

  function edited([name, given]: [string, unknown]): string[] {
    if (!now.has(name)) return [`${name} ${given === null ? "removed" : "set"}`];
    const [from, to] = [old.get(name), now.get(name)];
    return show(from) === show(to) ? [] : [`${name}: ${brief(from)} → ${brief(to)}`];
  }
  const stated = (name: string): string[] =>
    NAMING.includes(name) || isEmpty(now.get(name)) ? [] : [`${name}: ${brief(now.get(name))}`];
  const counted = ([name, value]: [string, unknown]): string[] => {
    const count = Array.isArray(value) ? value.length : value;
    return typeof count === "number" ? [`${name}: ${count}`] : [];
  };

  let parts: string[];
  if (before) parts = named.flatMap(edited);
  else if (named.some(([name]) => now.has(name))) parts = named.flatMap(([name]) => stated(name));
  else parts = [...now].flatMap(counted);
  return shorten(parts.join("; "), MAX_DETAILS_LENGTH) || null;
}
