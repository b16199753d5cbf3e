import type { SnmpValue } from "@trunkwatch/snmp";
import { decodeValue, type Undecodable } from "./decode.ts";
import { displayValue } from "./display.ts";
import { encodeValue } from "./encode.ts";
import { expandFamily } from "./expand.ts";
import { ComponentNameError, componentName, parseName } from "./names.ts";
import { neutralName } from "./spelling.ts";
import { STORED } from "./stored-catalog.ts";
import type { Attribute, Component, ComponentClass, Family, Value } from "./types.ts";

/** Everything that one family's MIBs define. */
export class Catalog {
  readonly family: Family;
  readonly root: string;
  /** In OID order, so a parent comes before its children. */
  readonly classes: readonly ComponentClass[];
  readonly topClasses: readonly ComponentClass[];
  readonly attributes: readonly Attribute[];
  readonly #byName: Map<string, Attribute>;
  readonly #byOid: Map<string, Attribute>;
  readonly #byPath: Map<string, ComponentClass>;

  constructor(family: Family) {
    const { classes, attributes } = expandFamily(STORED, family);
    this.family = family;
    this.root = STORED.families[family].root;
    this.classes = classes;
    this.topClasses = classes.filter(({ parent }) => !parent);
    this.attributes = [...attributes.values()];
    this.#byName = attributes;
    this.#byOid = new Map(this.attributes.map((attribute) => [attribute.oid, attribute]));
    this.#byPath = new Map(classes.map((componentClass) => [componentClass.path.toLowerCase(), componentClass]));
    // A few columns were renamed between the families. Either name finds them.
    for (const table of STORED.tables.filter(({ only }) => only && only !== family)) {
      for (const [arc, name] of table.columns) {
        const twin = this.#byOid.get(`${this.root}.${table.arcs}.1.${arc}`);
        if (twin && !attributes.has(name)) attributes.set(name, twin);
      }
    }
  }

  /** By the name in either family. Undefined if this family lacks it. */
  attribute(name: string): Attribute | undefined {
    return this.#byName.get(name) ?? this.#byName.get(neutralName(name));
  }

  /** By path, in any case: `AtmIf Vcc Tm`. */
  componentClass(path: string): ComponentClass | undefined {
    return this.#byPath.get(path.toLowerCase());
  }

  /** The attribute that an OID lies under, and the arcs that follow it, which may be none. */
  locate(oid: string): { attribute: Attribute; instance: string } | undefined {
    if (!oid.startsWith(this.root)) return undefined;
    for (let end = this.root.length; end < oid.length; ) {
      const dot = oid.indexOf(".", end + 1);
      end = dot < 0 ? oid.length : dot;
      const attribute = this.#byOid.get(oid.slice(0, end));
      if (attribute) return { attribute, instance: oid.slice(end + 1) };
    }
    return undefined;
  }

  /** The component whose RowStatus instance this is, as in a Link or RowPointer. */
  componentAt(oid: string): Component | undefined {
    const found = this.locate(oid);
    const owner = found?.attribute.table.owner;
    if (!found || owner?.rowStatus !== found.attribute) return undefined;
    const name = componentName(owner, found.instance);
    return name === undefined ? undefined : { class: owner, instance: found.instance, name };
  }

  /** Reads a name as operators type it: any case, short or long words, with or without `EM/<node>`. Throws `ComponentNameError`. */
  parseName(name: string): Component {
    return parseName(this.topClasses, name);
  }

  /** As `parseName`, for text from a switch, where a name that does not parse is no error. */
  findComponent(name: string): Component | undefined {
    try {
      return this.parseName(name);
    } catch (error) {
      if (error instanceof ComponentNameError) return undefined;
      throw error;
    }
  }

  /** Never throws. A counter past 2^53 loses its last digits, so take rates from the wire value. */
  decode(attribute: Attribute, raw: SnmpValue): Value | Undecodable {
    return decodeValue(attribute.syntax, raw, this);
  }

  display(attribute: Attribute, raw: SnmpValue): string {
    return displayValue(attribute.syntax, this.decode(attribute, raw), raw);
  }

  /** The reverse of `decode`. Numbers are rounded and counters wrap; ranges are not enforced. Throws on the wrong kind of value. */
  encode(attribute: Attribute, value: Value): SnmpValue {
    return encodeValue(attribute, value, this);
  }
}

const catalogs: Partial<Record<Family, Catalog>> = {};

export function catalogOf(family: Family): Catalog {
  catalogs[family] ??= new Catalog(family);
  return catalogs[family];
}
