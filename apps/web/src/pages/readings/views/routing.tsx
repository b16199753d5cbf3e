import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { formatCount, formatNumber } from "../../../format/quantity.ts";
import { fieldColumns } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { NodeLink } from "../../../readings/links.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { type KindView, showFilter } from "../view.ts";
import { RoutePanels } from "./RoutePanels.tsx";

const route = fieldColumns("route");

function outcome({ noRouteExplanation, hops }: Row<"route">): ReactElement | string | null {
  if (!noRouteExplanation) return hops?.length ? formatCount(hops.length, "hop") : null;
  return (
    <span title={noRouteExplanation}>
      <Mark tone="troubled">No route</Mark>
    </span>
  );
}

export const routeView: KindView<"route"> = {
  columns: [
    route("destination", {
      label: "Last destination",
      secondary: false,
      render: ({ destination }) => destination && <NodeLink nodeName={destination.replace(/^EM\//i, "")} />,
    }),
    route("hops", { label: "Outcome", render: outcome }),
    route("costMetric", { label: "Cost" }),
    route("delayMs", { label: "Delay", decimals: 1 }),
    route("requestsPerMinute", { label: "Requests", decimals: 1 }),
    route("failuresPerMinute", { label: "Failures", decimals: 1, fault: true }),
    route("pnni.failuresPerMinute", { label: "PNNI failures", decimals: 1, fault: true }),
    route("activeConnections", { label: "PORS paths" }),
    route("optimizationState"),
  ],
  filters: [
    showFilter({
      "With route failures": "failuresPerMinute>=0.001",
      "With PNNI failures": "pnni.failuresPerMinute>=0.001",
    }),
  ],
  summary: () => "Route selector",
  figures: (row) => [
    factOf(row, "requestsPerMinute"),
    factOf(row, "failuresPerMinute"),
    factOf(row, "activeConnections"),
    factOf(row, "optimizationState", { note: `${formatNumber(row.pathsOptimized)} moved in the last pass` }),
    ...(row.pnni ? [factOf(row, "pnni.failuresPerMinute", { note: `${formatNumber(row.pnni.failures)} in all` })] : []),
  ],
  panels: (row) => <RoutePanels route={row} />,
  charts: [
    { title: "Route requests", keys: ["requestsPerMinute", "failuresPerMinute"] },
    { title: "PNNI routing", keys: ["pnni.successesPerMinute", "pnni.reroutesPerMinute", "pnni.failuresPerMinute"] },
    { title: "Cost of the last route", keys: ["costMetric"] },
    { title: "Delay of the last route", keys: ["delayMs"] },
  ],
};

const profile = fieldColumns("porsProfile");

export const porsProfileView: KindView<"porsProfile"> = {
  columns: [
    profile("setupPriority"),
    profile("holdingPriority"),
    profile("txBps", { divisor: 1e3 }),
    profile("rxBps", { divisor: 1e3 }),
    profile("trafficType"),
    profile("minimize"),
    profile("userCount", { secondary: false }),
  ],
};

const path = fieldColumns("porsManualPath");

export const porsManualPathView: KindView<"porsManualPath"> = {
  columns: [
    path("hops", { wrap: true, secondary: false }),
    path("users", { wrap: true }),
    path("lastFailure", { label: "Last failure" }),
    path("lastFailurePoint"),
  ],
};
