import type { BaseRow, Row } from "@trunkwatch/api";
import { isUnused, type KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { formatFixed, formatNumber, scaleFor } from "../format/quantity.ts";
import type { Column } from "../table/columns.ts";
import { Age } from "../ui/Age.tsx";
import { Meter } from "../ui/Meter.tsx";
import { HealthMark } from "../ui/marks.tsx";
import { cellAt, type FieldKey, fieldOf, numberAt, showField } from "./fields.tsx";
import { NamedLink, SwitchLink } from "./links.tsx";
import styles from "./readings.module.css";

export const healthColumn: Column<Row> = {
  key: "health",
  label: "Health",
  help: "Down, troubled, unknown, locked (administratively out of service) or up, and for how long.",
  value: (row) => row.health,
  render: (row) => (
    <>
      {isUnused(row) && row.health !== "up" && !row.stale ? (
        <span className={styles.unused} title="Nothing is provisioned to run on it">
          <HealthMark health={row.health} />
        </span>
      ) : (
        <HealthMark health={row.health} stale={row.stale} readAt={row.readAt} />
      )}
      {row.health !== "up" && !row.stale && (
        <span className={styles.age}>
          <Age since={row.since} atLeast={!row.sinceKnown} />
        </span>
      )}
    </>
  ),
};

export const switchColumn: Column<Pick<BaseRow, "switchId" | "switchName">> = {
  key: "switchName",
  label: "Switch",
  value: (row) => row.switchName,
  render: (row) => <SwitchLink switchId={row.switchId}>{row.switchName}</SwitchLink>,
};

/** Goes before a component's name, where a phone has no room for `switchColumn`. */
export function PhoneOnlySwitch({ name }: { name: string }): ReactElement {
  return <span className={styles.phoneOnly}>{name} </span>;
}

/** The name, the operator's label, and the first reason for not being up. `withSwitch` adds the switch on a phone. */
export function nameColumn(label: string, withSwitch = false, phoneNote?: (row: Row) => ReactNode): Column<Row> {
  return {
    key: "name",
    label,
    value: (row) => row.name,
    render: (row) => (
      <>
        {withSwitch && <PhoneOnlySwitch name={row.switchName} />}
        <NamedLink switchId={row.switchId} name={row.name} kind={row.kind} label={row.label} />
        {phoneNote && <div className={styles.phoneNote}>{phoneNote(row)}</div>}
        {row.reasons[0] && (
          <div className={styles.reason} title={row.reasons.join("\n")}>
            {row.reasons[0]}
          </div>
        )}
      </>
    ),
  };
}

export function rowKey({ kind, switchId, name }: Pick<BaseRow, "kind" | "switchId" | "name">): string {
  return `${kind} ${switchId} ${name}`;
}

interface ColumnChanges<K extends KindId> extends Partial<Column<Row<K>>> {
  /** Shows bit/s in thousands or millions. */
  divisor?: 1e3 | 1e6;
  decimals?: number;
  /** Draws a percentage as a bar; `quiet` never colours it. */
  meter?: boolean | "quiet";
  /** Anything above zero is a fault, such as discards. */
  fault?: boolean;
}

/** Makes columns from a kind's declared fields. Those that are not `secondary: false` are left out on a phone. */
export function fieldColumns<K extends KindId>(
  kind: K,
): (key: FieldKey<K>, changes?: ColumnChanges<K>) => Column<Row<K>> {
  return (key, { divisor = 1, decimals, meter, fault, ...changes } = {}) => {
    const field = fieldOf(kind, key);
    const numeric = field.type === "number";

    function render(row: Row<K>): ReactNode {
      if (!numeric) return showField(row, field);
      const value = numberAt(row, key);
      if (meter) return <Meter percent={value} quiet={row.stale || meter === "quiet"} />;
      if (value === null) return null;
      if (value === 0) return <span className="muted">0</span>;
      const text = decimals === undefined ? formatNumber(value / divisor) : formatFixed(value / divisor, decimals);
      return fault && !row.stale && !isUnused(row) ? <b className={styles.fault}>{text}</b> : text;
    }

    return {
      key,
      label: field.label,
      help: field.help,
      unit: field.unit && scaleFor(field.unit, divisor).unit,
      numeric,
      secondary: true,
      width: meter ? "min(130px, 15vw)" : undefined,
      value: (row) => {
        const cell = cellAt(row, key);
        return typeof cell === "number" ? cell / divisor : cell;
      },
      render,
      ...changes,
    };
  };
}
