import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { type KindView, showFilter } from "../view.ts";

const column = fieldColumns("card");

export const cardView: KindView<"card"> = {
  columns: [
    column("cardType", { render: (row) => (row.empty ? "empty slot" : row.cardType) }),
    column("standbyStatus"),
    column("processors"),
    column("cpuPercent", { meter: true, secondary: false }),
    column("memoryPercent", { meter: true }),
    column("productCode"),
  ],
  filters: [
    showFilter({ "Fitted cards": "empty=false", "Empty slots": "empty=true", "Busy (80% or more)": "cpuPercent>=80" }),
  ],
  summary: ({ empty, cardType }) => (empty ? "Empty slot" : `${cardType ?? "Unknown"} card`),
  figures: (row) => [
    factOf(row, "productCode", { note: row.serialNumber && `serial ${row.serialNumber}` }),
    ...(["standbyStatus", "processors", "cpuPercent", "memoryPercent"] as const).map((key) => factOf(row, key)),
  ],
  holds: ["port"],
  // A standby card names the processor that it spares, whose ports are on another card.
  holdsUnder: ({ processors, standbyStatus }) => (standbyStatus?.endsWith("Standby") ? [] : (processors ?? [])),
};
