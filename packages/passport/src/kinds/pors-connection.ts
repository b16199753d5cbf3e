import { events } from "../declare/counters.ts";
import { gauge, link, list, metric, provisioned, rate, section, state, table, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Row, Source } from "../declare/row.ts";
import {
  combine,
  convert,
  exists,
  fromRow,
  numberOf,
  remembered,
  textOf,
  textsOf,
  unless,
} from "../declare/sources.ts";
import { carriersOf, splitRemoteName } from "./names.ts";
import { assessOsi, OSI_CONDITIONS, osiStates } from "./osi.ts";
import { type PathHop, pathText } from "./pors-path.ts";
import { CONNECTION_NO_ROUTE, noRouteText, TEARDOWNS, teardownText } from "./pors-reasons.ts";
import { TRAFFIC_TYPES } from "./vocabulary.ts";

const TYPES: Record<string, string> = {
  vs: "voice",
  btds: "bitTransparent",
  htds: "hdlcTransparent",
  aal1Ces: "circuitEmulation",
  mcsMgrDprsMcsEpGEp: "dprsCutThrough",
};
const PATH_STATES = ["pathDown", "selectingRoute", "connecting", "pathUp", "pathDownRetrying"];

const pathState = textOf("LCoState");
const whileUp = <T>(source: Source<T>): Source<T> =>
  combine([pathState, source], ([now, value]) => (now === "pathUp" ? value : null));

// An entry of the path is a trunk, perhaps with its logical channel, or else the far end point.
const entries = whileUp(convert(textsOf("LCoPathValue"), (names) => names.map(splitRemoteName)));
const trunkIn = (component: string | null): string | undefined => /^Trk\/\d+/.exec(component ?? "")?.[0];
const trunks = combine([entries], ([all]): PathHop[] =>
  (all ?? []).flatMap(({ node, component }) => {
    const trunk = trunkIn(component);
    return trunk ? [{ node, trunk }] : [];
  }),
);
// An address to call takes precedence over a name.
const calledName = combine(
  [textOf(["PlcRemoteName", "LCoOverrideRemoteName"]), textOf("PlcAddressToCall")],
  ([name, address]) => (address ? null : name),
);
const farEnd = combine([entries, calledName], ([all, provisionedName]) => {
  const reached = all?.find(({ component }) => !trunkIn(component));
  return reached ?? (provisionedName ? splitRemoteName(provisionedName) : null);
});
const farComponent = convert(farEnd, ({ component }) => component?.replace(/ (lco|plc)$/i, "") ?? null);

/** The path of the read before, if the connection has left it since. */
function pathLeft(now: PathHop[], row: Row): PathHop[] | undefined {
  const before = row.previous("pathTrunks") as PathHop[] | null;
  return before?.length && pathText(before, null) !== pathText(now, null) ? before : undefined;
}
const previousTrunks = convert(
  trunks,
  (now, row) => pathLeft(now, row) ?? (row.previous("previousPathTrunks") as PathHop[] | null),
);
const pathLeftAt = remembered(
  "pathLeftAt",
  convert(trunks, (now, row) => (pathLeft(now, row) ? row.readAt : null)),
);

// This counter stops at its maximum, and would then read as a stable path.
const MAX_RECONNECTIONS = 65_535;
const reconnections = {
  ...events("LCoPathFailureCount"),
  scale: convert(unless(MAX_RECONNECTIONS, "LCoPathFailureCount"), () => 60),
};

const port = textOf(["FramerInterfaceName", "InterfaceName"]);
const HOP_COLUMNS = { node: ["text", "Node"], trunk: ["text", "Trunk"] } as const;

// biome-ignore format: one line for each field
export const porsConnection = defineKind({
  id: "porsConnection",
  path: "pors-connections",
  label: "PORS connection",
  plural: "PORS connections",
  help: "One end of a voice, transparent data or circuit emulation service, with the path that PORS set up for it.",
  tier: "state",
  classes: Object.keys(TYPES),
  // A service that is carried by ATM instead has no logical connection.
  parts: { numbers: convert(exists("LCoRowStatus", "LCoState"), (routed) => (routed ? [0] : [])), name: (row) => row.name, component: (row) => row.name },
  fields: {
    ...section("State", {
      type: state(fromRow((row) => TYPES[row.className] ?? null), "Service", Object.values(TYPES)),
      ...osiStates(),
      ...OSI_CONDITIONS,
      pathState: state(pathState, "Path state", PATH_STATES),
      reasonForNoRoute: state("LCoReasonForNoRoute", "Reason for no route", ["none", ...Object.keys(CONNECTION_NO_ROUTE)]),
    }),
    ...section("Ends", {
      end: state("LCoEnd", "This end is", ["calling", "called"], "Both ends report the same connection. The calling end selects the route."),
      port: provisioned(link(port, "Port")),
      remoteNode: text(remembered("remoteNode", convert(farEnd, ({ node }) => node)), "Far node"),
      remoteComponent: text(remembered("remoteComponent", farComponent), "Far end"),
    }),
    ...section("Path", {
      costMetric: metric(gauge(whileUp(numberOf("LCoCostMetric")), "Cost", "", "The sum of its trunks' costs when the path was set up.")),
      delayMs: metric(gauge(whileUp(numberOf("LCoDelayMetric")), "One-way delay", "ms", "The sum of its trunks' delays when the path was set up.")),
      roundTripDelayMs: metric(gauge(whileUp(numberOf("LCoRoundTripDelay")), "Round-trip delay", "ms", "Measured end to end. Less than 1 ms reads as 1.")),
      hopCount: metric(gauge(convert(entries, (all) => all.filter(({ component }) => trunkIn(component)).length), "Hops")),
      pathType: state("LCoPathType", "Path type", ["normal", "manual", "forced"], "Manual and forced paths are provisioned trunk by trunk."),
      pathUpAt: text(whileUp(textOf("LCoPathUpDateTime")), "Path up since", "By the switch's own clock and time zone."),
      pathTrunks: table(trunks, "Trunks of the path", HOP_COLUMNS, "Sorted by name, as the switch lists them, not in path order."),
      previousPathTrunks: table(previousTrunks, "Trunks of the previous path", HOP_COLUMNS, "The path that it last left, by a reroute or a failure."),
      pathLeftAt: text(pathLeftAt, "Previous path left at"),
    }),
    ...section("Requirements", {
      txBps: metric(gauge("LCoRequiredTxBandwidth", "Reserved Tx", "bit/s", "Held on each trunk of the path, towards the far end.")),
      rxBps: gauge("LCoRequiredRxBandwidth", "Reserved Rx", "bit/s"),
      setupPriority: provisioned(gauge("LCoSetupPriority", "Setup priority", "", "0 is the highest. It may bump paths that hold at a lower priority.")),
      holdingPriority: provisioned(gauge("LCoHoldingPriority", "Holding priority", "", "Only a higher setup priority can bump it.")),
      trafficType: state("LCoRequiredTrafficType", "Traffic type", TRAFFIC_TYPES),
      trunkTypes: list("LCoPermittedTrunkTypes", "Permitted trunk types"),
      security: gauge("LCoRequiredSecurity", "Security level", "", "Trunks with a higher number are avoided."),
      customerParameter: gauge("LCoRequiredCustomerParameter", "Customer parameter"),
      minimize: provisioned(state("PlcPathAttributeToMinimize", "Minimizes", ["cost", "delay"])),
      maxCost: provisioned(gauge("PlcMaximumAcceptableCost", "Maximum cost")),
      maxDelayMs: provisioned(gauge("PlcMaximumAcceptableDelay", "Maximum delay", "ms")),
      failureAction: state("LCoPathFailureAction", "On path failure", ["disconnectConnection", "reRoutePath"]),
    }),
    ...section("Stability", {
      reconnections: gauge("LCoPathFailureCount", "Total reconnections", "", "Times that the path came up again after its first setup."),
      reconnectionsPerMinute: metric(rate(reconnections, "Reconnections", "/min")),
      lastTearDownReason: state("LCoLastTearDownReason", "Last teardown reason", ["none", ...Object.keys(TEARDOWNS)]),
    }),
  },
  dependsOn: carriersOf(port),
  assess: (values) => {
    if (values.pathState === null) return [["unknown", "Path state not read"]];
    if (values.pathState === "pathUp") return assessOsi({ ...values, operationalState: values.operationalState ?? "enabled" });
    const teardown = teardownText(values.lastTearDownReason);
    const causes = [noRouteText(values.reasonForNoRoute) ?? "PORS path down", teardown && `Last teardown: ${teardown}`];
    // The path is the dependency that the switch reports, not the port.
    const availabilityStatus = values.availabilityStatus?.filter((status) => status !== "dependency") ?? null;
    return assessOsi({ ...values, availabilityStatus, operationalState: "disabled" }, causes);
  },
});
