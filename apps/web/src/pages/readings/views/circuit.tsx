import type { Row } from "@trunkwatch/api";
import type { ReactNode } from "react";
import { formatQuantity } from "../../../format/quantity.ts";
import { formatState } from "../../../format/words.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { Tag } from "../../../ui/marks.tsx";
import { InterfacePlanning } from "../../planning/PlanningLinks.tsx";
import { type KindView, showFilter, stateFilter } from "../view.ts";
import { Trace } from "./Trace.tsx";

const column = fieldColumns("circuit");

/** The fault signals that are raised on a circuit. */
function signals({ atm, frameRelay, softPvc, stale }: Row<"circuit">): ReactNode {
  const raised = [
    atm?.aisState === "bad" && "AIS",
    atm?.rdiState === "bad" && "RDI",
    (atm?.loopbackState === "bad" || atm?.linkLoopbackState === "bad") && "loopback",
    (frameRelay?.aBitToInterface === "inactive" || frameRelay?.aBitFromInterface === "inactive") && "A-bit",
    softPvc?.state === "inactive" && "retrying",
    Boolean(frameRelay?.fecnPerSecond) && "FECN",
    Boolean(frameRelay?.becnPerSecond) && "BECN",
  ].filter((word) => word !== false);
  return (
    <span style={{ display: "flex", gap: 4 }}>
      {raised.map((word) => (
        <Tag key={word} tone={stale ? undefined : "troubled"}>
          {word}
        </Tag>
      ))}
    </span>
  );
}

export const circuitView: KindView<"circuit"> = {
  columns: [
    {
      key: "signals",
      label: "Signals",
      secondary: true,
      render: signals,
      help: "AIS: a fault upstream. RDI: the far end reports one. A-bit: the DLCI is inactive. FECN, BECN: congestion.",
    },
    column("serviceCategory", { label: "Category" }),
    column("bookedBps", { divisor: 1e3, decimals: 0 }),
    column("txBps", { divisor: 1e3, decimals: 0 }),
    column("rxBps", { divisor: 1e3, decimals: 0 }),
    column("discardsPerSecond", { decimals: 1, fault: true }),
    column("atm.violationsPerSecond", { label: "Policed", decimals: 1, fault: true }),
  ],
  filters: [
    stateFilter("circuit", "type"),
    stateFilter("circuit", "serviceCategory"),
    showFilter({
      Discarding: "discardsPerSecond>=0.001",
      "Breaking its contract": "atm.violationsPerSecond>=0.001",
      "Above its CIR": "frameRelay.cirUsedPercent>=100",
      "Receiving AIS": "atm.aisState=bad",
      "Soft PVCs": "softPvc.retries>=0",
      "FRF.8 interworking": "frameRelay.interworking=frf8",
      "FRF.5 interworking": "frameRelay.interworking=frf5",
    }),
  ],
  summary: ({ type, serviceCategory, softPvc }) =>
    [serviceCategory && formatState(serviceCategory), formatState(type ?? "circuit"), softPvc && "(soft PVC)"]
      .filter(Boolean)
      .join(" "),
  figures: (row) => [
    factOf(row, "txBps", { note: row.atm && formatQuantity(row.txCellsPerSecond, "cells/s") }),
    factOf(row, "rxBps", { note: row.atm && formatQuantity(row.rxCellsPerSecond, "cells/s") }),
    ...(row.frameRelay
      ? [factOf(row, "frameRelay.cirBps"), factOf(row, "frameRelay.cirUsedPercent")]
      : [
          factOf(row, "bookedBps", { note: formatQuantity(row.atm?.bookedCellRate, "cells/s") }),
          factOf(row, "atm.violationsPerSecond"),
        ]),
    factOf(row, "discardsPerSecond"),
  ],
  panels: ({ switchId, name }) => <Trace switchId={switchId} name={name} />,
  charts: [
    { title: "Traffic", keys: ["txBps", "rxBps"] },
    {
      title: "Discards and congestion",
      keys: [
        "discardsPerSecond",
        "atm.violationsPerSecond",
        "frameRelay.fecnPerSecond",
        "frameRelay.becnPerSecond",
        "frameRelay.dePerSecond",
      ],
    },
  ],
  actions: (row) => <InterfacePlanning row={row} />,
  holds: ["cacPool", "signalling", "circuit"],
};
