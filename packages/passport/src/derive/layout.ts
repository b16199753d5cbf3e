import type { Kind } from "../declare/kind.ts";
import { KINDS, type KindId } from "../kinds/index.ts";
import type { BaseReading, FieldInfo } from "../kinds/types.ts";
import { shareWithin } from "./shared-values.ts";

type Values = Record<string, unknown>;
type Copy = (values: object) => Values;

const BASE_KEYS = ["name", "component", "health", "reasons", "since", "sinceKnown", "stale", "readAt"];

/**
 * An object literal is the only way to have V8 keep all of an object's fields inside it. Built field by field or by
 * spreading, a reading takes several times the memory and the time. The names come from the declarations.
 */
function copierOf(names: readonly string[]): Copy {
  const members = names.map((name) => `${JSON.stringify(name)}: from[${JSON.stringify(name)}] ?? null`);
  const copy = new Function("from", `return { ${members.join(", ")} };`) as Copy;
  // A field that has held null takes a small integer as it is. One that has held only numbers would box each of them.
  copy({});
  return copy;
}

function accessorsOf(group: string | undefined, name: string, copy: Copy | undefined): Pick<Place, "get" | "set"> {
  const [outer, inner] = [group && `[${JSON.stringify(group)}]`, `[${JSON.stringify(name)}]`];
  const get = outer ? `one${outer}?.${inner}` : `one${inner}`;
  const ownGroup = `if (!one${outer}) return false; if (one${outer} === last${outer}) one${outer} = copy(one${outer});`;
  const set = `${outer ? ownGroup : ""} one${outer ?? ""}${inner} = value; return true;`;
  return new Function("copy", `return { get: (one) => ${get} ?? null, set(one, last, value) { ${set} } };`)(copy);
}

/** Where a field lies in a reading. */
export interface Place {
  key: string;
  group: string | undefined;
  /** It can change without changing its kind's outline. */
  isMoving: boolean;
  get(reading: object): unknown;
  /** Sets it in a reading that `renew` made from `last`. False where that lacks its group. */
  set(reading: object, last: object, value: unknown): boolean;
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
      const group = second && first;
      const accessors = accessorsOf(group, second ?? first, this.#groups.get(first));
      this.places.set(key, { key, group, isMoving: isMoving(id, field), ...accessors });
    }
  }

  /** The same reading, found again by a later read. */
  renew(last: BaseReading, readAt: string): BaseReading {
    const reading = this.#copy(last);
    reading.readAt = readAt;
    return reading as unknown as BaseReading;
  }

  /** An equal reading that takes less memory, with just the fields that its kind declares. Those it lacked are null. */
  compact(loose: BaseReading): BaseReading {
    const values = this.#copy(loose);
    if (loose.heldFields) values.heldFields = loose.heldFields;
    for (const [name, copy] of this.#groups) if (values[name]) values[name] = shareWithin(copy(values[name]));
    return shareWithin(values) as unknown as BaseReading;
  }
}

const layouts = new Map<Kind, Layout>();

export function layoutOf(kind: Kind): Layout {
  const layout = layouts.get(kind) ?? new Layout(kind);
  layouts.set(kind, layout);
  return layout;
}

/** As `valueAt`, for work that reads one field of many readings. */
export function fieldReader(kind: KindId, key: string): (reading: object) => unknown {
  return layoutOf(KINDS[kind] as Kind).places.get(key)?.get ?? (() => null);
}
