import type { Row } from "@trunkwatch/api";
import { BITS_PER_CELL } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatNumber, formatQuantity } from "../../../format/quantity.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { ComponentLink } from "../../../readings/links.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { type Segment, StackedBar } from "../../../ui/StackedBar.tsx";
import { PoolPlanning } from "../../planning/PlanningLinks.tsx";
import styles from "../detail.module.css";
import { type KindView, showFilter, stateFilter } from "../view.ts";
import { categoriesOf, PoolPicture } from "./PoolPicture.tsx";

type Pool = Row<"cacPool">;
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
        segment("Admitted, over capacity", -(pool.available ?? 0), "var(--down)"),
      ]
    : [segment("Admitted", pool.admitted, "var(--series-1)"), segment("Available", pool.available)];
  if (pool.waiting) segments.push(segment("Waiting for admission", pool.waiting, "var(--troubled-mark)"));
  return (
    <Columns>
      <Panel title="This pool">
        <StackedBar segments={segments} />
        {pool.overbooked && (
          <p className={styles.remark}>
            The link's pools add up to {formatQuantity(pool.totalSharePercent, "%")} of its rate. That is overbooking by
            design, not a fault.
          </p>
        )}
      </Panel>
      <PoolPicture title="The whole link" params={{ switchId: pool.switchId, name: pool.name }} />
    </Columns>
  );
}

export const cacPoolView: KindView<"cacPool"> = {
  picture: PoolPicture,
  order: { sort: "usedPercent", order: "desc" },
  columns: [
    column("serviceCategories", { label: "Categories", render: categoriesOf }),
    column("usedPercent", { meter: true, secondary: false }),
    column("capacityBps", { label: "Capacity", divisor: 1e6, decimals: 2 }),
    column("availableBps", {
      label: "Available",
      divisor: 1e6,
      decimals: 2,
      help: "Below zero, the pool is over capacity.",
    }),
    column("waitingConnections", { label: "Waiting", fault: true }),
    column("totalSharePercent"),
    column("linkBookedPercent", { decimals: 0 }),
    column("linkMeasuredPercent", { decimals: 0 }),
  ],
  filters: [
    stateFilter("cacPool", "ownerType"),
    showFilter({
      "80% full or more": "usedPercent>=80",
      "Over capacity": "squeezed=true",
      "With connections waiting": "waitingConnections>=1",
      Overbooked: "overbooked=true",
    }),
  ],
  summary: ({ switchId, owner }) => (
    <>
      CAC pool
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
