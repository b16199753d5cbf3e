import { type Counter, count, events, MAX_FRAMES_PER_SECOND } from "../declare/counters.ts";
import { gauge, link, metric, rate, section, state, table, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { cellsOf, combine, convert, fromRow, numberAt, textOf, unless } from "../declare/sources.ts";
import { carriersOf, numberedOwner } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";

const CLASSES = ["frUni", "frNni", "frAtm", "frDte"];
const frames = (...alternatives: string[]): Counter => count(alternatives, MAX_FRAMES_PER_SECOND);
const port = textOf(["FramerInterfaceName", "VFramerLogicalProcessor"]);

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
const lmiState = plainLmi("LmiProtocolStatus", "LmiLmiStatus");
const lmiProcedure = plainLmi("LmiOpProcedures", "LmiProcedures");
const lmiErrors = events(["LmiProtocolErrors", "DlcmiProtoErr+DlcmiSequenceErr+DlcmiUnknownIe+DlcmiUnknownRpt"]);

// The switch does not serve FrDte's operational DLCIs, only what was provisioned for them.
const staticDlcis = combine(
  [cellsOf("StDlciRowStatus"), cellsOf("StDlciCommittedInformationRate")],
  ([dlcis, rates]) => (dlcis ? dlcis.map(({ index: [dlci = 0] }) => ({ dlci, cirBps: numberAt(rates, dlci) })) : null),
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
      port: link(port, "Port"),
      linkedTo: link(convert(textOf("VFramerOtherVirtualFramer"), numberedOwner), "Joined to", "The interface on this switch that it meets without a cable."),
      speedBps: gauge(unless(0, "CaLinkRate"), "Speed", "bit/s"),
      address: text(["DnaDataNetworkAddress", "AddrAddress"], "Address", "What the far end of a circuit calls to reach it."),
      atmAddress: text("AddrMyAddress", "ATM address"),
    }),
    ...section("LMI", {
      lmiState: metric(state(lmiState, "LMI", ["up", "failed", "starting"], "The keep-alive and status exchange with the attached device.")),
      lmiProcedure: state(lmiProcedure, "LMI procedure", ["none", "vendorForum", "ansi", "itu", "autoConfigure", "unknown"]),
      lmiErrorsPerMinute: metric(rate(lmiErrors, "LMI errors", "/min", "Status messages that were wrong or did not come.")),
    }),
    ...section("Traffic", {
      txUtilizationPercent: metric(gauge("FramerNormPrioLinkUtilToIf", "Transmit utilization", "%")),
      rxUtilizationPercent: metric(gauge("FramerNormPrioLinkUtilFromIf", "Receive utilization", "%")),
      txFramesPerSecond: metric(rate(frames("FramerFrmToIf64", "FramerFrmToIf", "VFramerFrmToOtherVFramer"), "Frames sent", "/s")),
      rxFramesPerSecond: metric(rate(frames("FramerFrmFromIf64", "FramerFrmFromIf", "VFramerFrmFromOtherVFramer"), "Frames received", "/s")),
      errorsPerSecond: metric(rate(frames("FramerCrcErrors+FramerAborts+FramerNonOctetErrors"), "Frame errors", "/s", "Frames that arrived damaged or cut short: usually the line.")),
      invalidFramesPerSecond: metric(rate(frames("UnknownDlciFramesFromIf+InvalidHeaderFramesFromIf", "ErrDiscards"), "Frames for no circuit", "/s", "Arrived with an unknown DLCI or a bad header.")),
    }),
    ...section("Circuits", {
      troubledDlcis: metric(gauge("CaTroubledDlcis", "Troubled DLCIs")),
      staticDlcis: table(staticDlcis, "Provisioned DLCIs", { dlci: ["number", "DLCI"], cirBps: ["number", "Committed rate", "bit/s"] }, "The switch gives no state for the DLCIs of an FrDte."),
    }),
  },
  dependsOn: carriersOf(port),
  assess: (values) => [
    ...assessOsi(values),
    values.lmiState === "failed" && values.lmiProcedure !== "none" && ["troubled", "LMI has failed: the attached device does not keep up the status exchange"],
  ],
});
