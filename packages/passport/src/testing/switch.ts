import { catalogOf, type Family, type Value } from "@trunkwatch/mib";
import type { Column, SnmpValue } from "@trunkwatch/snmp";
import { columnsFor, deriveTier, type Readings, TIERS, type Tier, type TierState } from "../index.ts";

const START = Date.parse("2026-03-01T00:00:00Z");

/** A vector, a matrix or a list is given by the arcs of each element. */
type Setting = Value | { raw: SnmpValue } | { at: Record<string, Value> };

/** The columns that a tier reads, out of all of an agent's values. */
function columnsOf(family: Family, tier: Tier, values: Iterable<[string, SnmpValue]>): Map<string, Column> {
  const columns = new Map<string, Column>(
    columnsFor(family, tier).map((oid) => [oid, { complete: true, rows: new Map() }]),
  );
  for (const [oid, value] of values) {
    const found = catalogOf(family).locate(oid);
    if (found) columns.get(found.attribute.oid)?.rows.set(found.instance, value);
  }
  return columns;
}

/** A switch written out component by component, and polled without a network. */
export class TestSwitch {
  readonly values = new Map<string, SnmpValue>();
  readonly states: Partial<Record<Tier, TierState>> = {};
  problems: { code: string; message: string }[] = [];
  at = START;
  uptimeTicks: number | null = 8_640_000;

  constructor(readonly family: Family = "carrier") {}

  /** Attributes are named without their class: `set("Trk/1 Pa", { UsedLc: 3 })`. */
  set(name: string, attributes: Record<string, Setting> = {}): this {
    const catalog = catalogOf(this.family);
    const component = catalog.parseName(name);
    for (const [suffix, setting] of Object.entries<Setting>({ RowStatus: "active", ...attributes })) {
      const attribute = catalog.attribute(component.class.name + suffix);
      if (!attribute) throw new Error(`${name} has no ${suffix}`);
      const oid = `${attribute.oid}.${component.instance}`;
      if (typeof setting !== "object" || setting === null || "length" in setting) {
        this.values.set(oid, catalog.encode(attribute, setting));
      } else if ("raw" in setting) this.values.set(oid, setting.raw);
      else
        for (const [arcs, value] of Object.entries(setting.at))
          this.values.set(`${oid}.${arcs}`, catalog.encode(attribute, value));
    }
    return this;
  }

  up(name: string, attributes: Record<string, Setting> = {}): this {
    return this.set(name, { AdminState: "unlocked", OperationalState: "enabled", ...attributes });
  }

  /** Removes a component's own attributes. */
  remove(name: string): this {
    const catalog = catalogOf(this.family);
    const component = catalog.parseName(name);
    for (const oid of this.values.keys()) {
      const found = catalog.locate(oid);
      if (found?.attribute.table.owner === component.class && found.instance === component.instance)
        this.values.delete(oid);
    }
    return this;
  }

  /** Lets time pass, then reads every tier. Columns whose attribute matches `lost` arrive empty and incomplete. */
  poll(afterSeconds = 60, lost?: RegExp): Required<Readings> {
    this.at += afterSeconds * 1000;
    if (this.uptimeTicks !== null) this.uptimeTicks = (this.uptimeTicks + Math.round(afterSeconds * 100)) % 2 ** 32;
    this.problems = [];
    for (const tier of TIERS) {
      const { family, at, uptimeTicks } = this;
      const columns = columnsOf(family, tier, this.values);
      for (const oid of columns.keys()) {
        const name = catalogOf(family).locate(oid)?.attribute.name ?? "";
        if (lost?.test(name)) columns.set(oid, { complete: false, rows: new Map() });
      }
      const { state, problems } = deriveTier({ family, tier, columns, at, uptimeTicks, previous: this.states[tier] });
      // The server keeps it as JSON between polls.
      this.states[tier] = JSON.parse(JSON.stringify(state));
      this.problems.push(...problems);
    }
    return { switch: [], ...this.states.state?.readings, ...this.states.bulk?.readings } as Required<Readings>;
  }
}
