import { events, tallyOf } from "../declare/counters.ts";
import {
  byPriority,
  flag,
  gauge,
  group,
  metric,
  PRIORITIES,
  provisioned,
  rate,
  section,
  state,
  text,
  texts,
} from "../declare/fields.ts";
import { defineKind, type Finding } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import {
  cellsOf,
  combine,
  convert,
  exists,
  numberAt,
  numberOf,
  textOf,
  textsOf,
  total,
  unless,
} from "../declare/sources.ts";
import { NO_ROUTE, noRouteText } from "./pors-reasons.ts";

const UNKNOWN_METRIC = 999_999;

// Whatever the MIB calls the indexes, the first is the row and the second the setup priority.
// Row 0 counts requests; rows 1 to 5 count selections at bumping priorities 0 to 4.
const STATISTICS = "RsRouteStatisticsValue";
const isRequest = ({ index }: { index: number[] }): boolean => index.at(-2) === 0;

const requests = convert(cellsOf(STATISTICS), (cells) =>
  PRIORITIES.map((priority) => numberAt(cells.filter(isRequest), priority)),
);
const selected = convert(cellsOf(STATISTICS), (cells) => {
  const rows = PRIORITIES.map((bumping) => cells.filter(({ index }) => index.at(-2) === bumping + 1));
  // No route bumps at a priority above its setup priority, so the rows before that one stay zero.
  return PRIORITIES.map((setup) => total(rows.map((row, at) => numberAt(row, setup) ?? (at < setup ? 0 : null))));
});
const failed = combine([requests, selected], ([asked, found]) =>
  asked && found
    ? asked.map((count, at) => {
        const successes = found[at] ?? null;
        return count === null || successes === null ? null : Math.max(0, count - successes);
      })
    : null,
);

const requestEvents = events(tallyOf([STATISTICS], (count) => (isRequest(count) ? 1 : 0)));
const selectionEvents = events(tallyOf([STATISTICS], (count) => (isRequest(count) ? 0 : 1)));
const failureEvents = { ...events(tallyOf([STATISTICS], (count) => (isRequest(count) ? 1 : -1))), jitter: 100 };
const known = (attribute: string): Source<number> => unless(UNKNOWN_METRIC, attribute);

const ROUTE_TYPES =
  "noRoute sameNode destinationNode destinationNodeLegacy gatewayNode gatewayLink routingGateway manual";

const UNMET: Record<string, string> = {
  requiredRxBandwidth: "Rx bandwidth",
  requiredTxBandwidth: "Tx bandwidth",
  requiredTrunkModes: "trunk mode",
  maximumAcceptableCost: "maximum cost",
  maximumAcceptableDelay: "maximum delay",
  requiredTrafficType: "traffic type",
  permittedTrunkTypes: "permitted trunk types",
  requiredSecurity: "security level",
  requiredCustomerParm: "customer parameter",
  maximumTransmissionUnit: "MTU",
  maximumAcceptableGatewayCost: "maximum gateway cost",
  maximumGatewayHops: "maximum gateway hops",
};

// The selector works out which requirement failed only for an operator's own request. Otherwise that value is old.
const explanation = combine(
  [textOf("RsReasonForNoRoute"), textOf("RsAttributeNotMet"), textOf("RsOperationMode")],
  ([reason, attribute, mode]) => {
    if (reason === null || reason === "none") return null;
    const unmet = reason === "attributesNotMet" && mode !== "automatic" && UNMET[attribute ?? ""];
    return unmet ? `No route: requirements not met (${unmet})` : noRouteText(reason);
  },
);

// The selector does not verify a manual route, and gives 4 for "unknown".
const bumpingPriority = combine([numberOf("RsBumpingPriority"), textOf("RsRouteType")], ([priority, type]) =>
  type === "manual" || type === "noRoute" ? null : priority,
);
const nextPass = combine([textOf("PorsNextOptimizationTime"), textOf("PorsOptimizationState")], ([at, optimization]) =>
  optimization === "disabled" ? null : at,
);

/** Requests and selections are read moments apart, so a smaller share may be requests that were still in progress. */
const FAILING_SHARE = 0.05;
/** What a selector shows before its first request, and for a call within the node. */
const HARMLESS = ["none", "destinationNotSpecified", "sameNode"];

// biome-ignore format: one line for each field
export const route = defineKind({
  id: "route",
  path: "routes",
  label: "Routing",
  plural: "Routes",
  help: "A node's route selector: its last decision, and how many requests find a route.",
  tier: "state",
  classes: ["rtg"],
  fields: {
    ...section("Last decision", {
      destination: text(["RsDestination", "RsRemoteName"], "Destination", "Of the last request. The switch shows no routing table."),
      decidedAt: text("RsLastRouteSelectionTime", "Decided at", "By the switch's own clock and time zone."),
      manualMode: flag(convert(textOf("RsOperationMode"), (mode) => mode === "manual"), "Manual mode", "An operator is trying out requests, so the last decision may be one of those."),
      routeType: state("RsRouteType", "Route type", ROUTE_TYPES.split(" ")),
      costMetric: metric(gauge(known("RsRouteCostMetric"), "Route cost", "", "The sum of its trunks' costs.")),
      delayMs: metric(gauge(known("RsRouteDelayMetric"), "Route delay", "ms", "The sum of its trunks' one-way delays.")),
      gatewayCostMetric: gauge(known("RsRouteGatewayCostMetric"), "Gateway cost"),
      bumpingPriority: gauge(bumpingPriority, "Bumping priority", "", "At 4 the route displaces nothing; below, it may bump paths that hold at a higher number."),
      hops: texts(textsOf("RsSrdValue"), "Hops"),
      noRouteExplanation: text(explanation, "Why there is no route"),
      reasonForNoRoute: state("RsReasonForNoRoute", "Reason for no route", ["none", ...Object.keys(NO_ROUTE)]),
      attributeNotMet: state("RsAttributeNotMet", "Requirement not met", ["unknownAttributeNotMet", "allAttributesMet", ...Object.keys(UNMET)], "Worked out only in manual mode."),
    }),
    ...section("Requests", {
      requestsPerMinute: metric(rate(requestEvents, "Route requests", "/min")),
      selectionsPerMinute: metric(rate(selectionEvents, "Routes selected", "/min")),
      failuresPerMinute: metric(rate(failureEvents, "Route failures", "/min", "Requests for which no route was found.")),
      requestsBySetupPriority: byPriority(requests, "Requested by setup priority", "", "Totals since the counters began. 0 is the highest priority."),
      selectedBySetupPriority: byPriority(selected, "Selected by setup priority", ""),
      failedBySetupPriority: byPriority(failed, "Failed by setup priority", ""),
      tandemTraffic: provisioned(state("TandemTraffic", "Tandem traffic", ["allowed", "denied"], "Where denied, routes may start or end at this node but not cross it.")),
    }),
    ...section("PORS optimization", {
      activeConnections: metric(gauge("PorsActiveConnections", "Active connections", "", "PORS connections of this node whose path is up.")),
      optimizationState: state("PorsOptimizationState", "Optimization", ["disabled", "scheduled", "optimizing"], "A periodic search for better routes for existing paths."),
      lastOptimizationAt: text("PorsLastOptimizationTime", "Last pass"),
      nextOptimizationAt: text(nextPass, "Next pass"),
      optimizationProgressPercent: gauge("PorsOptimizationProgress", "Progress of the pass", "%"),
      pathsOptimized: gauge("PorsPathsOptimized", "Paths optimized in the last pass"),
      totalPathsOptimized: gauge("PorsTotalPathsOptimized", "Total paths optimized"),
    }),
    ...section("ATM call routing", {
      atm: group(exists("aRtgRowStatus"), {
        callsPerMinute: metric(rate(events("aRtgRoutingAttempts"), "ATM calls routed", "/min")),
        failuresPerMinute: metric(rate(events("aRtgFailedRoutingAttempts"), "ATM calls not routed", "/min")),
      }),
      pnni: group(exists("aRtgPnniRowStatus"), {
        successesPerMinute: metric(rate(events(["aRtgPnniSuccessfulRoutingAttempts", "aRtgPnniRoutingAttempts"]), "PNNI routes found", "/min")),
        failuresPerMinute: metric(rate(events("aRtgPnniFailedRoutingAttempts"), "PNNI routing failures", "/min")),
        reroutesPerMinute: metric(rate(events(["aRtgPnniAlternateRoutingAttempts", "aRtgPnniCallsRerouted"]), "PNNI alternate routes", "/min", "Calls that found another route after crankback.")),
        failures: gauge("aRtgPnniFailedRoutingAttempts", "Total PNNI routing failures"),
      }),
    }),
  },
  assess: ({ failuresPerMinute: failures, requestsPerMinute: asked, pnni, ...last }): Finding[] => [
    failures !== null && failures > FAILING_SHARE * (asked ?? 0) && ["troubled", "PORS route requests failing"],
    last.routeType === "noRoute" && !last.manualMode && !HARMLESS.includes(last.reasonForNoRoute ?? "none") && ["troubled", `Last route request failed. ${last.noRouteExplanation}`],
    Boolean(pnni?.failuresPerMinute) && pnni?.successesPerMinute === 0 && ["troubled", "All PNNI route requests failing"],
  ],
});
