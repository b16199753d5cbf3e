import { events, tallyOf } from "../declare/counters.ts";
import { byPriority, gauge, group, list, metric, PRIORITIES, rate, section, state, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { cellsOf, combine, convert, exists, numberAt, textOf, textsOf, total, unless } from "../declare/sources.ts";
import { NO_ROUTE } from "./pors-reasons.ts";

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
  requiredRxBandwidth: "not enough bandwidth back from the destination",
  requiredTxBandwidth: "not enough bandwidth towards the destination",
  requiredTrunkModes: "no trunks in the mode asked for",
  maximumAcceptableCost: "the cost is too high",
  maximumAcceptableDelay: "the delay is too long",
  requiredTrafficType: "no trunks for this type of traffic",
  permittedTrunkTypes: "no trunks of the permitted types",
  requiredSecurity: "no trunks secure enough",
  requiredCustomerParm: "no trunks with a fitting customer parameter",
  maximumTransmissionUnit: "no trunks for packets this large",
  maximumAcceptableGatewayCost: "the gateway cost is too high",
  maximumGatewayHops: "too many gateways on the way",
};

const explanation = combine([textOf("RsReasonForNoRoute"), textOf("RsAttributeNotMet")], ([reason, attribute]) => {
  if (reason === null || reason === "none") return null;
  const detail = reason === "attributesNotMet" && UNMET[attribute ?? ""];
  return `${NO_ROUTE[reason] ?? `Reason ${reason}`}${detail ? `: ${detail}` : ""}`;
});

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
      routeType: state("RsRouteType", "Route type", ROUTE_TYPES.split(" ")),
      costMetric: metric(gauge(known("RsRouteCostMetric"), "Route cost", "", "The sum of its trunks' costs.")),
      delayMs: metric(gauge(known("RsRouteDelayMetric"), "Route delay", "ms", "The sum of its trunks' one-way delays.")),
      gatewayCostMetric: gauge(known("RsRouteGatewayCostMetric"), "Gateway cost"),
      bumpingPriority: gauge("RsBumpingPriority", "Bumping priority", "", "At 4 the route displaces nothing; below, it may bump paths that hold at a higher number."),
      hops: list(textsOf("RsSrdValue"), "Hops"),
      noRouteExplanation: text(explanation, "Why there is no route"),
      reasonForNoRoute: state("RsReasonForNoRoute", "Reason for no route", ["none", ...Object.keys(NO_ROUTE)]),
      attributeNotMet: state("RsAttributeNotMet", "Requirement not met", ["unknownAttributeNotMet", "allAttributesMet", ...Object.keys(UNMET)]),
    }),
    ...section("Requests", {
      requestsPerMinute: metric(rate(requestEvents, "Route requests", "/min")),
      selectionsPerMinute: metric(rate(selectionEvents, "Routes selected", "/min")),
      failuresPerMinute: metric(rate(failureEvents, "Route failures", "/min", "Requests for which no route was found.")),
      requestsBySetupPriority: byPriority(requests, "Requested by setup priority", "", "Totals since the counters began. 0 is the highest priority."),
      selectedBySetupPriority: byPriority(selected, "Selected by setup priority", ""),
      failedBySetupPriority: byPriority(failed, "Failed by setup priority", ""),
      tandemTraffic: state("TandemTraffic", "Traffic passing through", ["allowed", "denied"], "Where denied, routes may start or end at this node but not cross it."),
    }),
    ...section("PORS optimization", {
      activeConnections: metric(gauge("PorsActiveConnections", "Active connections", "", "PORS connections of this node whose path is up.")),
      optimizationState: state("PorsOptimizationState", "Optimization", ["disabled", "scheduled", "optimizing"], "A periodic search for better routes for existing paths."),
      lastOptimizationAt: text("PorsLastOptimizationTime", "Last pass"),
      nextOptimizationAt: text("PorsNextOptimizationTime", "Next pass"),
      optimizationProgressPercent: gauge("PorsOptimizationProgress", "Progress of the pass", "%"),
      pathsOptimized: gauge("PorsPathsOptimized", "Paths moved in the last pass"),
      totalPathsOptimized: gauge("PorsTotalPathsOptimized", "Paths moved in all"),
    }),
    ...section("ATM call routing", {
      atm: group(exists("aRtgRowStatus"), {
        callsPerMinute: metric(rate(events("aRtgRoutingAttempts"), "ATM calls routed", "/min")),
        failuresPerMinute: metric(rate(events("aRtgFailedRoutingAttempts"), "ATM calls not routed", "/min")),
      }),
      pnni: group(exists("aRtgPnniRowStatus"), {
        successesPerMinute: metric(rate(events(["aRtgPnniSuccessfulRoutingAttempts", "aRtgPnniRoutingAttempts"]), "PNNI routes found", "/min")),
        failuresPerMinute: metric(rate(events("aRtgPnniFailedRoutingAttempts"), "PNNI routing failures", "/min")),
        reroutesPerMinute: metric(rate(events(["aRtgPnniAlternateRoutingAttempts", "aRtgPnniCallsRerouted"]), "PNNI second tries", "/min", "Calls that were turned back and found another route.")),
        failures: gauge("aRtgPnniFailedRoutingAttempts", "PNNI routing failures in all"),
      }),
    }),
  },
});
