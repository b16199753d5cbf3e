import { type ComponentClass, catalogOf, type Family, SYSTEM } from "@trunkwatch/mib";
import type { SnmpValue, Varbind } from "@trunkwatch/snmp";
import type { MibView } from "../agent/view.ts";
import { momentOf } from "../model/state.ts";
import type { Moment, Node, World } from "../model/types.ts";
import { SERVINGS } from "../tables/index.ts";
import { type Column, columnsOf, type Placement } from "./columns.ts";
import { byKey, type Keyed, seek, sortKey } from "./order.ts";
import type { Serving } from "./serving.ts";

interface Row extends Keyed {
  instance: string;
  class: ComponentClass;
  subject: unknown;
}

const text = (value: string): SnmpValue => ({ type: "octets", value: Buffer.from(value, "latin1") });

const SYSTEM_VALUES: Record<keyof typeof SYSTEM, (at: Moment) => SnmpValue> = {
  sysDescr: ({ node }) => text(`Simulated ${node.model.model}`),
  sysObjectID: ({ node }) => ({ type: "oid", value: node.model.sysObjectID }),
  sysUpTime: (at) => ({ type: "timeTicks", value: uptimeTicks(at) }),
  sysContact: () => text("Network operations"),
  sysName: ({ node }) => text(`${node.name.toLowerCase()}-mgmt`),
  sysLocation: ({ node }) => text(node.location),
};
const SYSTEM_ROWS = Object.entries(SYSTEM)
  .map(([name, oid]) => ({ oid, key: sortKey(oid), read: SYSTEM_VALUES[name as keyof typeof SYSTEM] }))
  .sort(byKey);

export function uptimeTicks({ time, bootedAt }: Moment): number {
  return Math.floor(Math.max(0, time - bootedAt) / 10) % 2 ** 32;
}

interface Served {
  inOrder: Column[];
  byOid: Map<string, Column>;
}

const served: Partial<Record<Family, Served>> = {};

/** What one switch serves. Nothing is worked out until it is asked for. */
export class SwitchView implements MibView {
  readonly #world: World;
  readonly #node: Node;
  readonly #now: () => number;
  readonly #named = new Map<Serving<unknown>, Row[]>();
  readonly #rows = new Map<Placement, Row[]>();

  constructor(world: World, node: Node, now: () => number) {
    this.#world = world;
    this.#node = node;
    this.#now = now;
  }

  get(oid: string): SnmpValue | undefined {
    const found = this.#from(sortKey(oid), true);
    return found?.oid === oid ? found.value : undefined;
  }

  next(oid: string): Varbind | undefined {
    // The first OID after any other is that one with a 0 added.
    return this.#from(`${sortKey(oid)}\0\0`, false);
  }

  /** Whole columns at one instant, each by instance. Much quicker than walking them. */
  columns(oids: readonly string[]): Map<string, SnmpValue>[] {
    const at = this.#moment();
    return oids.map((oid) => {
      const values = new Map<string, SnmpValue>();
      const column = this.#served.byOid.get(oid);
      if (!column) return values;
      const { serving, arcs } = column.placement;
      for (const { subject, instance } of this.#rowsOf(column.placement)) {
        if (serving.exists?.(subject, at) === false) continue;
        for (const cell of column.cells(subject, at)) values.set(instance + arcs + cell.arcs, cell.value);
      }
      return values;
    });
  }

  get #served(): Served {
    const { family } = this.#node.model;
    if (!served[family]) {
      const inOrder = columnsOf(family, SERVINGS);
      served[family] = { inOrder, byOid: new Map(inOrder.map((column) => [column.oid, column])) };
    }
    return served[family];
  }

  #moment(): Moment {
    return momentOf(this.#world, this.#node, this.#now());
  }

  #from(key: string, sameColumn: boolean): Varbind | undefined {
    const at = this.#moment();
    const scalar = SYSTEM_ROWS.find((row) => row.key >= key);
    if (scalar) return { oid: scalar.oid, value: scalar.read(at) };
    const columns = this.#served.inOrder;
    for (let position = seek(columns, key), column = columns[position]; column; column = columns[++position]) {
      const found = this.#inColumn(column, key.startsWith(column.key) ? key.slice(column.key.length) : "", at);
      if (found || sameColumn) return found;
    }
    return undefined;
  }

  #inColumn(column: Column, key: string, at: Moment): Varbind | undefined {
    const { placement } = column;
    const rows = this.#rowsOf(placement);
    for (let position = seek(rows, key), row = rows[position]; row; row = rows[++position]) {
      const own = row.key + placement.key;
      const inside = key.startsWith(own);
      if ((!inside && own < key) || placement.serving.exists?.(row.subject, at) === false) continue;
      const [cell] = column.cells(row.subject, at, inside ? key.slice(own.length) : "", 1);
      if (cell) return { oid: `${column.oid}.${row.instance}${placement.arcs}${cell.arcs}`, value: cell.value };
    }
    return undefined;
  }

  #rowsOf(placement: Placement): Row[] {
    let rows = this.#rows.get(placement);
    if (!rows) {
      const { serving, base, part } = placement;
      rows = this.#namedBy(serving).filter(
        (row) => row.class === base && (part.only?.(row.subject, this.#node) ?? true),
      );
      this.#rows.set(placement, rows);
    }
    return rows;
  }

  #namedBy(serving: Serving<unknown>): Row[] {
    const known = this.#named.get(serving);
    if (known) return known;
    const catalog = catalogOf(this.#node.model.family);
    const rows = serving.subjects(this.#node).map((subject) => {
      const component = catalog.parseName(serving.name(subject));
      return { key: sortKey(component.instance), instance: component.instance, class: component.class, subject };
    });
    this.#named.set(serving, rows.sort(byKey));
    return rows;
  }
}
