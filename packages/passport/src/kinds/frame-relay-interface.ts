import { type Counter, count, events, MAX_FRAME_BYTES_PER_SECOND, MAX_FRAMES_PER_SECOND } from "../declare/counters.ts";
import { gauge, link, metric, provisioned, rate, section, state, table, text, tracked } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import {
  cellsOf,
  combine,
  convert,
  firstOf,
  fromRow,
  numberAt,
  numberOf,
  shareOf,
  textOf,
  unless,
} from "../declare/sources.ts";
import { carriersOf, numberedOwner } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";
import { speedOfPort } from "./port-speed.ts";

const CLASSES = ["frUni", "frNni", "frAtm", "frDte"];
const frames = (...alternatives: string[]): Counter => count(alternatives, MAX_FRAMES_PER_SECOND);
const port = textOf(["FramerInterfaceName", "VFramerLogicalProcessor"]);

// CAC reports the rate that it was told to assume, where it was told one.
const cacRate = combine([unless(0, "CaLinkRate"), numberOf("CaOverrideLinkRate")], ([bps, override]) =>
  override ? null : bps,
);
const speed = firstOf(cacRate, speedOfPort(textOf("FramerInterfaceName")));
const txUtilization = numberOf("FramerNormPrioLinkUtilToIf");
const octets = ["FramerOctetFromIf64", "FramerOctetFromIf", "VFramerOctetFromOtherVFramer"];
const bitsReceived = { ...count(octets, MAX_FRAME_BYTES_PER_SECOND), scale: 8 };

// FrDte has its own words for the same three states, and for the ITU's procedure.
const SYNONYMS: Record<string, string> = {
  normalCondition: "up",
  running: "up",
  errorCondition: "failed",
  fault: "failed",
  configuring: "starting",
  initializing: "starting",
  ccitt: "itu",
};
export const plainLmi = (...attributes: string[]): Source<string> =>
  convert(textOf(attributes), (label) => SYNONYMS[label] ?? label);
const LMI_TIMEOUT = "LMI timeout: no valid status exchange with the attached device";
const lmiState = plainLmi("LmiProtocolStatus", "LmiLmiStatus");
// The procedure in operation means nothing unless LMI is up.
const lmiProcedure = combine(
  [lmiState, plainLmi("LmiOpProcedures"), plainLmi("LmiProcedures")],
  ([status, running, wanted]) => (status === "up" ? (running ?? wanted) : wanted),
);
const lmiErrors = events(["LmiProtocolErrors", "DlcmiProtoErr+DlcmiSequenceErr+DlcmiUnknownIe+DlcmiUnknownRpt"]);

// The switch does not serve FrDte's operational DLCIs, only what was provisioned for them.
// A CIR of 0 stands for the speed of the link.
const staticDlcis = combine(
  [cellsOf("StDlciRowStatus"), cellsOf("StDlciCommittedInformationRate")],
  ([dlcis, rates]) =>
    dlcis ? dlcis.map(({ index: [dlci = 0] }) => ({ dlci, cirBps: numberAt(rates, dlci) || null })) : null,
);

// biome-ignore format: one line for each field
export const frameRelayInterface = defineKind({
  id: "frameRelayInterface",
  path: "frame-relay-interfaces",
  label: "Frame Relay interface",
  plural: "Frame Relay interfaces",
  help: "A Frame Relay port: to a user (FrUni), to another network (FrNni), into ATM (FrAtm), or as a router (FrDte).",
  tier: "state",
  classes: CLASSES,
  fields: {
    ...section("State", {
      type: state(fromRow((row) => row.className), "Type", CLASSES),
      ...OSI_STATUS,
    }),
    ...section("Link", {
      port: provisioned(link(port, "Port")),
      linkedTo: link(convert(textOf("VFramerOtherVirtualFramer"), numberedOwner), "Virtual framer peer", "The interface on this switch that it meets without a cable."),
      speedBps: tracked(gauge(speed, "Speed", "bit/s")),
      address: text(["DnaDataNetworkAddress", "AddrAddress"], "Address", "What the far end of a circuit calls to reach it."),
      atmAddress: text("AddrMyAddress", "ATM address"),
    }),
    ...section("LMI", {
      lmiState: metric(state(lmiState, "LMI", ["up", "failed", "starting"], "The keep-alive and status exchange with the attached device.")),
      lmiProcedure: state(lmiProcedure, "LMI procedure", ["none", "vendorForum", "ansi", "itu", "autoConfigure", "unknown"]),
      lmiErrorsPerMinute: metric(rate(lmiErrors, "LMI errors", "/min", "LMI timeouts and protocol errors.")),
    }),
    ...section("Traffic", {
      txUtilizationPercent: metric(gauge(txUtilization, "Tx utilization", "%")),
      rxUtilizationPercent: metric(gauge("FramerNormPrioLinkUtilFromIf", "Rx utilization", "%")),
      txBps: metric(gauge(shareOf(txUtilization, speed), "Tx traffic", "bit/s", "Estimated from its speed and utilization: the switch does not count the bytes that it sends.")),
      rxBps: metric(rate(bitsReceived, "Rx traffic", "bit/s")),
      txFramesPerSecond: metric(rate(frames("FramerFrmToIf64", "FramerFrmToIf", "VFramerFrmToOtherVFramer"), "Tx frames", "/s")),
      rxFramesPerSecond: metric(rate(frames("FramerFrmFromIf64", "FramerFrmFromIf", "VFramerFrmFromOtherVFramer"), "Rx frames", "/s")),
      errorsPerSecond: metric(rate(frames("FramerCrcErrors+FramerAborts+FramerNonOctetErrors"), "Frame errors", "/s", "CRC errors, aborts and non-octet frames: usually the line.")),
      invalidFramesPerSecond: metric(rate(frames("UnknownDlciFramesFromIf+InvalidHeaderFramesFromIf", "ErrDiscards"), "Invalid frames", "/s", "Arrived with an unknown DLCI or a bad header.")),
    }),
    ...section("Circuits", {
      troubledDlcis: metric(gauge("CaTroubledDlcis", "Troubled DLCIs")),
      staticDlcis: table(staticDlcis, "Provisioned DLCIs", { dlci: ["number", "DLCI"], cirBps: ["number", "CIR", "bit/s"] }, "The switch gives no state for the DLCIs of an FrDte."),
    }),
  },
  dependsOn: carriersOf(port),
  assess: (values) => {
    if (values.lmiState !== "failed") return assessOsi(values);
    // LMI is then the dependency to look at, unless a layer below turns out to have failed.
    const availabilityStatus = values.availabilityStatus?.filter((status) => status !== "dependency") ?? null;
    return [...assessOsi({ ...values, availabilityStatus }, [LMI_TIMEOUT]), ["troubled", LMI_TIMEOUT]];
  },
});
