import type { Row } from "@trunkwatch/api";
import { BITS_PER_CELL } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatNumber, formatQuantity } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { ComponentLink } from "../../../readings/links.tsx";
import { Facts } from "../../../ui/Facts.tsx";
import { Meter } from "../../../ui/Meter.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { type Segment, StackedBar } from "../../../ui/StackedBar.tsx";
import { PoolPlanning } from "../../planning/PlanningLinks.tsx";
import styles from "../detail.module.css";
import { type KindView, showFilter, stateFilter } from "../view.ts";

type Pool = Row<"cacPool">;
const CATEGORY_COUNT = 5;
const column = fieldColumns("cacPool");

/** ATM pools count in cells; the same amount as a bit rate is what a planner compares. */
function asBitRate({ unit }: Pool, amount: number | null): string | undefined {
  return unit === "cells/s" && amount !== null ? formatQuantity(amount * BITS_PER_CELL, "bit/s") : undefined;
}

function Bandwidth({ pool }: { pool: Pool }): ReactElement {
  const segment = (label: string, value: number | null, color?: string): Segment => ({
    label,
    color,
    value: value ?? 0,
    text: formatQuantity(value, pool.unit),
  });
  const segments = pool.squeezed
    ? [
        segment("Admitted, within capacity", pool.capacity, "var(--series-1)"),
        segment("Admitted, beyond it", -(pool.available ?? 0), "var(--down)"),
      ]
    : [segment("Admitted", pool.admitted, "var(--series-1)"), segment("Available", pool.available)];
  if (pool.waiting) segments.push(segment("Waiting for admission", pool.waiting, "var(--troubled-mark)"));
  const meter = (percent: number | null, quiet: boolean): ReactElement => (
    <div style={{ width: 220 }}>
      <Meter percent={percent} quiet={quiet || pool.stale} />
    </div>
  );
  return (
    <Columns>
      <Panel title="This pool">
        <StackedBar segments={segments} />
      </Panel>
      <Panel title="The whole link: booked and measured">
        <Facts
          facts={[
            factOf(pool, "linkBookedPercent", { value: meter(pool.linkBookedPercent, true) }),
            factOf(pool, "linkMeasuredPercent", { value: meter(pool.linkMeasuredPercent, false) }),
          ]}
        />
        {pool.overbooked && (
          <p className={styles.remark}>
            Its pools add up to {formatQuantity(pool.totalSharePercent, "%")} of the link. That is overbooking by
            design, not a fault.
          </p>
        )}
      </Panel>
    </Columns>
  );
}

export const cacPoolView: KindView<"cacPool"> = {
  order: { sort: "usedPercent", order: "desc" },
  columns: [
    column("serviceCategories", {
      label: "Categories",
      render: ({ serviceCategories: all }) =>
        all && (all.length === CATEGORY_COUNT ? "all" : all.map(formatState).join(", ")),
    }),
    column("usedPercent", { meter: true, secondary: false }),
    column("capacityBps", { label: "Capacity", divisor: 1e6, decimals: 2 }),
    column("availableBps", {
      label: "Available",
      divisor: 1e6,
      decimals: 2,
      help: "Below zero, the pool is squeezed.",
    }),
    column("waitingConnections", { label: "Waiting", fault: true }),
    column("totalSharePercent", {
      label: "Link shared out",
      help: "What the link's pools add up to. More than 100% is overbooking, on purpose.",
    }),
    column("linkBookedPercent", { decimals: 0 }),
    column("linkMeasuredPercent", { decimals: 0 }),
  ],
  filters: [
    stateFilter("cacPool", "ownerType"),
    showFilter({
      "80% full or more": "usedPercent>=80",
      Squeezed: "squeezed=true",
      "With connections waiting": "waitingConnections>=1",
      Overbooked: "overbooked=true",
    }),
  ],
  summary: ({ switchId, owner }) => (
    <>
      Admission pool
      {owner && (
        <>
          {" "}
          of <ComponentLink switchId={switchId} name={owner} />
        </>
      )}
    </>
  ),
  figures: (row) => [
    factOf(row, "usedPercent"),
    factOf(row, "sharePercent", { note: row.overbooked && "the link is overbooked" }),
    factOf(row, "capacity", { note: asBitRate(row, row.capacity) }),
    factOf(row, "admitted", { note: asBitRate(row, row.admitted) }),
    factOf(row, "available", { note: asBitRate(row, row.available) }),
    factOf(row, "waitingConnections", { note: `${formatNumber(row.admittedConnections)} admitted` }),
  ],
  actions: (row) => <PoolPlanning row={row} />,
  panels: (row) => <Bandwidth pool={row} />,
  charts: [
    { title: "Used", keys: ["usedPercent"] },
    { title: "Bandwidth", keys: ["admitted", "capacity"] },
  ],
};
