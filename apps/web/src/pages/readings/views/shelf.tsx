import type { Row } from "@trunkwatch/api";
import type { ReactElement, ReactNode } from "react";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { ComponentLink } from "../../../readings/links.tsx";
import { provisioningState, releasesOf } from "../../../readings/shelf-words.ts";
import { Facts } from "../../../ui/Facts.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { Notice } from "../../../ui/states.tsx";
import { Shelf } from "../../switches/Shelf.tsx";
import { type KindView, showFilter } from "../view.ts";

type ShelfRow = Row<"shelf">;

const column = fieldColumns("shelf");

function provisioningMark(row: ShelfRow): ReactNode {
  const text = provisioningState(row);
  const isAtRisk = (row.confirmRequired || row.provisioningCommitted === false) && !row.stale;
  return isAtRisk ? <Mark tone="warning">{text}</Mark> : text;
}

function ShelfPanels({ row }: { row: ShelfRow }): ReactElement {
  return (
    <>
      {row.provisioningCommitted === false && !row.confirmRequired && (
        <Notice tone="warning" title="Provisioning not committed.">
          A restart would load {row.committedFile ?? "the committed file"}, and lose the changes made since.
        </Notice>
      )}
      <Shelf switchId={row.switchId} />
      <Columns minWidth={380}>
        <Panel title="Software">
          <Facts facts={[factOf(row, "software", { label: "Applications" }), factOf(row, "patches")]} />
        </Panel>
        <Panel title="Provisioning and clock">
          <Facts
            facts={(["currentViewFile", "committedFile", "clockReferences"] as const).map((key) => factOf(row, key))}
          />
        </Panel>
      </Columns>
    </>
  );
}

export const shelfView: KindView<"shelf"> = {
  columns: [
    column("location"),
    column("clockState", { label: "Clock" }),
    column("provisioningCommitted", { label: "Provisioning", render: provisioningMark, secondary: false }),
    column("software", { label: "Release", sortable: false, render: (row) => releasesOf(row.software) }),
    column("temperatureCelsius", { decimals: 0 }),
    column("diskUsagePercent", { meter: true }),
  ],
  filters: [
    showFilter({
      "Hardware failure": "hardwareFailed=true",
      "Spare not ready": "sparesNotReady>=1",
      "Clock reference lost": "clockReferenceLost=true",
      "Provisioning not committed": "provisioningCommitted=false",
      "Disk 80% full or more": "diskUsagePercent>=80",
    }),
  ],
  summary: ({ slots, location }) => [slots ? `${slots}-slot shelf` : "Shelf", location].filter(Boolean).join(", "),
  figures: (row) => [
    factOf(row, "hardwareFailures"),
    factOf(row, "sparesNotReady", {
      note: row.spares && (row.spares.length > 0 ? `of ${row.spares.length}` : "no spare provisioned"),
    }),
    factOf(row, "clockState", {
      label: "Clock",
      note: row.activeClockReference && <ComponentLink switchId={row.switchId} name={row.activeClockReference} />,
    }),
    factOf(row, "provisioningCommitted", { label: "Provisioning", value: provisioningState(row) }),
    ...(row.temperatureCelsius === null ? [] : [factOf(row, "temperatureCelsius")]),
    factOf(row, "diskUsagePercent", { note: row.diskSyncState && `standby ${formatState(row.diskSyncState)}` }),
  ],
  panels: (row) => <ShelfPanels row={row} />,
  tables: ["backplane", "spares"],
  foldsFlatCharts: true,
  charts: ({ temperatureCelsius }) => [
    ...(temperatureCelsius === null ? [] : [{ title: "Temperature", keys: ["temperatureCelsius"] as const }]),
    { title: "Disk usage", keys: ["diskUsagePercent"] },
  ],
};
