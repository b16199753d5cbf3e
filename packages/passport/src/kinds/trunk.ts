import { count, events, MAX_CELLS_PER_SECOND } from "../declare/counters.ts";
import {
  byPriority,
  gauge,
  group,
  link,
  list,
  metric,
  PRIORITIES,
  provisioned,
  rate,
  section,
  state,
  text,
  tracked,
} from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import {
  cellsOf,
  combine,
  convert,
  exists,
  firstOf,
  numberAt,
  numberOf,
  percentOf,
  shareOf,
  sumOf,
  textOf,
  total,
  unless,
} from "../declare/sources.ts";
import { lineage, numberedOwner, splitRemoteName } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";
import { TRUNK_TYPES } from "./vocabulary.ts";

const farEnd = combine(
  [textOf("RemoteComponentName"), textOf("ExpectedRemoteNodeName")],
  ([reported, expected], row) => {
    if (reported) return { ...splitRemoteName(reported), source: "reported" };
    const [node, component] = [row.previous("remoteNode"), row.previous("remoteComponent")];
    if (typeof node === "string" && row.previous("remoteSource") !== "expected") {
      return { node, component: typeof component === "string" ? component : null, source: "lastSeen" };
    }
    return expected ? { node: expected.toUpperCase(), component: null, source: "expected" } : null;
  },
);

const vcc = convert(textOf("AtmAtmConnection"), numberedOwner);
const port = textOf("UnAckedFramerInterfaceName");
const access = combine([exists("AtmRowStatus"), exists("UnAckedRowStatus")], ([atm, frame]) =>
  atm ? "atm" : frame ? "frame" : null,
);
const speed = unless(0, "MeasuredSpeedToIf");
const delay = unless(0, ["MeasuredRoundTripDelayUsec", "MeasuredRoundTripDelay"]);

// The Carrier family lacks this attribute. Its direction depends on how the trunk is carried.
const reported = numberOf("Utilization");
const reportedFor = (type: string): Source<number> =>
  combine([access, reported], ([actual, percent]) => (actual === type ? percent : null));
const framer = (way: string): Source<number> =>
  sumOf(numberOf(`UnAckedFramerNormPrioLinkUtil${way}`), numberOf(`UnAckedFramerHighPrioLinkUtil${way}`));
const atmTx = numberOf("AtmLastCalculatedTxVccUtilization");
const tx = firstOf(atmTx, framer("ToIf"), reportedFor("atm"));
const rx = firstOf(numberOf("AtmLastCalculatedVccUtilization"), framer("FromIf"), reportedFor("frame"));
const utilization = firstOf(reported, atmTx, framer("FromIf"));
const direction = convert(access, (type) => (type === "atm" ? "transmit" : "receive"));

// A packet takes at least a cell's 48 octets, or a frame of 6.
const maxPackets = combine([access, speed], ([type, bps]) =>
  bps === null ? MAX_CELLS_PER_SECOND : type === "frame" ? bps / 48 : (2 * bps) / 384,
);

const FROM_UTILIZATION = "Estimated from its speed and its utilization, which the switch gives in whole percent.";

const PA_STATES: Record<string, string> = { goingDown: "going down", downWaitingRestage: "down, waiting to restage" };

const held = convert(cellsOf("PaRbwValue"), (cells) => PRIORITIES.map((priority) => numberAt(cells, priority)));
const reserved = convert(held, total);
const reservable = numberOf("PaMaxReservableBwOut");
const maxChannels = firstOf(unless(0, "PaNegotiatedMaxLc"), numberOf("PaMaxLc"));

// biome-ignore format: one line for each field
export const trunk = defineKind({
  id: "trunk",
  path: "trunks",
  label: "Trunk",
  plural: "Trunks",
  help: "A link between two Passport nodes, over a frame port or an ATM connection.",
  tier: "state",
  classes: ["trk"],
  fields: {
    ...section("State", OSI_STATUS),
    ...section("Link", {
      remoteNode: text(convert(farEnd, ({ node }) => node), "Far node"),
      remoteComponent: text(convert(farEnd, ({ component }) => component), "Far trunk"),
      remoteSource: state(convert(farEnd, ({ source }) => source), "Source of the far end", ["reported", "lastSeen", "expected"], "A trunk that is down may report no far end."),
      expectedRemoteNode: provisioned(text("ExpectedRemoteNodeName", "Expected far node", "The node that it was provisioned to reach.")),
      access: state(access, "Access type", ["atm", "frame"]),
      atmConnection: provisioned(link(vcc, "ATM connection")),
      port: provisioned(link(port, "Port")),
      speedBps: tracked(metric(gauge(speed, "Speed", "bit/s", "What it can send at present."))),
      roundTripDelayMs: metric(gauge(delay, "Round-trip delay", "ms", "Measured when the trunk last came up.")),
      mtuBytes: gauge(unless(0, "MaxTxUnit"), "MTU", "bytes"),
    }),
    ...section("Traffic", {
      utilizationPercent: metric(gauge(utilization, "Utilization", "%", "Transmit on an ATM trunk, where it can reach 200%; receive on a frame trunk.")),
      utilizationDirection: state(direction, "Utilization direction", ["transmit", "receive"]),
      txUtilizationPercent: metric(gauge(tx, "Tx utilization", "%")),
      rxUtilizationPercent: metric(gauge(rx, "Rx utilization", "%")),
      txBps: metric(gauge(shareOf(tx, speed), "Tx traffic", "bit/s", FROM_UTILIZATION)),
      rxBps: metric(gauge(shareOf(rx, speed), "Rx traffic", "bit/s", FROM_UTILIZATION)),
      rxPacketsPerSecond: metric(rate(count("PktFromIf+IntPktFromIf", maxPackets), "Rx packets", "/s")),
      discardsPerSecond: metric(rate(count("DiscardUnforward+DiscardIntUnforward", maxPackets), "Discards", "/s", "Packets received that could not be forwarded.")),
    }),
    ...section("Frame errors", {
      framer: group(exists("UnAckedFramerCrcErrors", "UnAckedFramerAborts"), {
        crcErrorsPerSecond: metric(rate(count("UnAckedFramerCrcErrors", maxPackets), "CRC errors", "/s", "Frames that arrived damaged: usually the line.")),
        abortsPerSecond: metric(rate(count("UnAckedFramerAborts", maxPackets), "Aborts", "/s", "Frames that arrived cut short by an abort sequence.")),
      }),
    }),
    ...section("Stability", {
      stagingAttempts: gauge("StagingAttempts", "Staging attempts", "", "Handshakes with the far end since the trunk was activated."),
      restagesPerMinute: metric(rate(events("StagingAttempts"), "Restaging", "/min", "New handshakes with the far end: the trunk dropped, or cannot come up.")),
      silencesPerMinute: metric(rate(events("AreYouThereModeEntries"), "Are-you-there checks", "/min", "Times that the trunk received nothing and had to probe the far end.")),
    }),
    ...section("PORS", {
      pors: group(exists("PaRowStatus", "PaState"), {
        state: state("PaState", "Path administrator (Pa)", ["up", "down", "goingDown", "staging", "downWaitingRestage"], "New paths need it up."),
        cost: tracked(metric(gauge(["PaNegotiatedTrunkCost", "PaTrunkCost"], "Cost", "", "What the route selector adds for this trunk: the higher of the two ends' settings."))),
        provisionedCost: provisioned(gauge("PaTrunkCost", "Provisioned cost", "", "This end's setting.")),
        delayMs: tracked(metric(gauge("PaNegotiatedTrunkDelay", "One-way delay", "ms", "The delay that the route selector adds for this trunk."))),
        reservablePercent: provisioned(gauge("PaMaxReservedBwOut", "Reservable share", "%", "Of the trunk's speed.")),
        reservableBps: gauge(reservable, "Reservable", "bit/s", "The share of the speed that paths may reserve, outbound."),
        reservedBps: metric(gauge(reserved, "Reserved", "bit/s", "Held by paths, outbound, whether or not they send.")),
        unreservedBps: metric(gauge("PaUnreservedBwOut", "Unreserved", "bit/s", "What a new path can have without bumping another.")),
        reservedPercent: metric(gauge(percentOf(reserved, reservable), "Reservation", "%", "Reserved over reservable.")),
        reservedBpsByPriority: byPriority(held, "Reserved by holding priority", "bit/s", "0 is the highest. A path can bump those that hold at a lower priority."),
        usedChannels: metric(gauge("PaUsedLc", "Logical channels in use", "", "Each path takes one logical channel.")),
        maxChannels: gauge(maxChannels, "Logical channel limit"),
        adaptationLevel: metric(gauge("PaAdaptationLevel", "Adaptation level", "", "Reaction to high load: 1 refuses new paths, 2 moves some away, 3 bumps some.")),
        failuresPerMinute: metric(rate(events("PaPfcntValue"), "Path setup failures", "/min")),
        bumpsPerMinute: metric(rate(events("PaPbcntValue"), "Paths bumped", "/min", "Paths pushed off by ones of a higher priority.")),
        trafficTypes: list("PaNegotiatedSupportedTrafficTypes", "Traffic types"),
        trunkType: state("PaNegotiatedTrunkType", "Trunk type", TRUNK_TYPES),
        security: gauge("PaNegotiatedTrunkSecurity", "Security level", "", "0 is the most secure, 7 the least."),
        customerParameter: gauge("PaNegotiatedCustomerParameter", "Customer parameter", "", "Paths that ask for a lower number avoid this trunk."),
        atmMode: state("PaNegotiatedAtmMode", "ATM mode", ["multiplexing", "mapping", "notApplicable"], "Mapping gives each path a VCC of its own."),
      }),
    }),
  },
  dependsOn: combine([vcc, port], ([connection, framePort]) => [...lineage(connection), ...lineage(framePort)]),
  assess: (values) => {
    const pa = values.operationalState === "enabled" ? (values.pors?.state ?? "up") : "up";
    return [pa !== "up" && ["troubled", `PORS path administrator (Pa) ${PA_STATES[pa] ?? pa}: no new paths`], ...assessOsi(values)];
  },
});
