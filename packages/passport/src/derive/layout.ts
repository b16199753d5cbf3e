import type { Kind } from "../declare/kind.ts";
import type { BaseReading, FieldInfo } from "../kinds/types.ts";

type Values = Record<string, unknown>;
type Copy = (values: object) => Values;

const BASE_KEYS = ["name", "component", "health", "reasons", "since", "sinceKnown", "stale", "readAt"];

/**
 * An object literal is the only way to have V8 keep all of an object's fields inside it. Built field by field or by
 * spreading, a reading takes several times the memory and the time. The names come from the declarations.
 */
function copierOf(names: readonly string[]): Copy {
  const members = names.map((name) => `${JSON.stringify(name)}: from[${JSON.stringify(name)}] ?? null`);
  return new Function("from", `return { ${members.join(", ")} };`) as Copy;
}

/** Where a field lies in a reading. */
export interface Place {
  key: string;
  group: string | undefined;
  name: string;
  /** It can change without changing its kind's outline. */
  isMoving: boolean;
}

/** Untracked numbers move. So does all that a route selector says of its last decision, which every call changes. */
function isMoving(kindId: string, { key, type, tracked }: FieldInfo): boolean {
  if (tracked || key === "health" || key === "dependsOn") return false;
  return type === "number" || type === "numbers" || kindId === "route";
}

/** Makes and changes the readings of one kind. They are never changed once they are shown, and share what is equal. */
export class Layout {
  readonly places = new Map<string, Place>();
  readonly #copy: Copy;
  readonly #groups = new Map<string, Copy>();

  constructor({ id, declared, fields }: Kind) {
    this.#copy = copierOf([...BASE_KEYS, ...Object.keys(declared)]);
    for (const [name, field] of Object.entries(declared))
      if ("members" in field) this.#groups.set(name, copierOf(Object.keys(field.members)));
    for (const field of fields) {
      const { key } = field;
      const [first = key, second] = key.split(".");
      this.places.set(key, {
        key,
        group: second && first,
        name: second ?? first,
        isMoving: isMoving(id, field),
      });
    }
  }

  /** The same reading, found again by a later read. */
  renew(last: BaseReading, readAt: string): BaseReading {
    const reading = this.#copy(last);
    reading.readAt = readAt;
    return reading as unknown as BaseReading;
  }

  /** Sets a field of a reading that `renew` made from `last`. A group that it lacks stays absent. */
  set(reading: object, last: object, { group, name }: Place, value: unknown): void {
    let holder = reading as Values | null;
    if (group !== undefined) {
      const own = reading as Values;
      if (own[group] && own[group] === (last as Values)[group]) own[group] = this.#groups.get(group)?.(own[group]);
      holder = own[group] as Values | null;
    }
    if (holder) holder[name] = value;
  }

  /** An equal reading that takes less memory, with just the fields that its kind declares. Those it lacked are null. */
  compact(loose: BaseReading, pool: Pool): BaseReading {
    const values = this.#copy(loose);
    if (loose.heldFields) values.heldFields = loose.heldFields;
    for (const [name, copy] of this.#groups) if (values[name]) values[name] = pool.shareWithin(copy(values[name]));
    return pool.shareWithin(values) as unknown as BaseReading;
  }
}

export function valueIn(reading: object, { group, name }: Place): unknown {
  const holder = (group === undefined ? reading : (reading as Values)[group]) as Values | null | undefined;
  return holder?.[name] ?? null;
}

const NONE: never[] = [];

/** Keeps one copy of each text and of each list of texts in a switch's readings. */
export class Pool {
  readonly #texts = new Map<string, string>();
  readonly #lists = new Map<string, unknown[]>();

  shareWithin(values: Values): Values {
    for (const name in values) {
      const value = values[name];
      if (typeof value === "string") values[name] = this.#text(value);
      else if (Array.isArray(value)) values[name] = this.#list(value);
    }
    return values;
  }

  #text(text: string): string {
    const known = this.#texts.get(text);
    if (known === undefined) this.#texts.set(text, text);
    return known ?? text;
  }

  #list(list: unknown[]): unknown[] {
    if (list.length === 0) return NONE;
    const key = JSON.stringify(list);
    // Parsing makes arrays and objects of just the size that they need.
    const shared = this.#lists.get(key) ?? JSON.parse(key);
    this.#lists.set(key, shared);
    return shared;
  }
}

const layouts = new Map<Kind, Layout>();

export function layoutOf(kind: Kind): Layout {
  const layout = layouts.get(kind) ?? new Layout(kind);
  layouts.set(kind, layout);
  return layout;
}
