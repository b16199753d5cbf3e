// Component names, states and lists of carriers recur within a switch and from one switch to the next, so readings
// share one copy of each.

/** Past this many the copies are forgotten, and those in use are simply not shared with later ones. */
const MOST_SHARED = 100_000;
const NONE: never[] = [];

const texts = new Map<string, string>();
const lists = new Map<string, unknown[]>();

export function sharedText(text: string): string {
  const known = texts.get(text);
  if (known !== undefined) return known;
  if (texts.size >= MOST_SHARED) texts.clear();
  texts.set(text, text);
  return text;
}

function sharedList(list: unknown[]): unknown[] {
  if (list.length === 0) return NONE;
  const key = JSON.stringify(list);
  const known = lists.get(key);
  if (known) return known;
  // Parsing makes arrays and objects of just the size that they need.
  const shared = JSON.parse(key, (_, value) => (typeof value === "string" ? sharedText(value) : value));
  if (lists.size >= MOST_SHARED) lists.clear();
  lists.set(key, shared);
  return shared;
}

/** A whole number that came of a division is an object of its own to V8, until it passes through a bit operation. */
export function unboxed(value: unknown): unknown {
  return typeof value === "number" && (value | 0) === value ? value | 0 : value;
}

export function shareWithin(values: Record<string, unknown>): Record<string, unknown> {
  for (const name in values) {
    const value = values[name];
    if (typeof value === "string") values[name] = sharedText(value);
    else if (Array.isArray(value)) values[name] = sharedList(value);
    else values[name] = unboxed(value);
  }
  return values;
}
