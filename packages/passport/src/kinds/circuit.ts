import {
  BITS_PER_CELL,
  type Counter,
  count,
  MAX_CELLS_PER_SECOND,
  MAX_FRAME_BYTES_PER_SECOND,
  MAX_FRAMES_PER_SECOND,
} from "../declare/counters.ts";
import {
  flag,
  gauge,
  group,
  link,
  links,
  metric,
  provisioned,
  rate,
  section,
  state,
  text,
  tracked,
} from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Row, Source } from "../declare/row.ts";
import {
  combine,
  convert,
  elementOf,
  exists,
  firstOf,
  fromRow,
  isOn,
  labelledNumber,
  numberOf,
  textOf,
  textsOf,
  unless,
} from "../declare/sources.ts";
import { causeOf } from "./causes.ts";
import { A_BIT_REASONS, assessCircuit, FAILURE_CAUSES } from "./circuit-health.ts";
import { lineage, numberedOwner } from "./names.ts";
import { OSI_CONDITIONS, osiStates } from "./osi.ts";
import { SERVICE_CATEGORIES } from "./vocabulary.ts";

const TYPES: Record<string, string> = {
  atmIfVcc: "vcc",
  atmIfVpc: "vpc",
  atmIfVpt: "vpt",
  atmIfVptVcc: "vcc",
  frAtmDlci: "dlci",
  frUniDlci: "dlci",
  frNniDlci: "dlci",
};
const isDlci = (row: Row): boolean => row.className.endsWith("Dlci");
const byType = (atm: number, dlci: number): Source<number> => fromRow((row) => (isDlci(row) ? dlci : atm));

const CATEGORIES: Record<string, string> = {
  constantBitRate: "cbr",
  rtVariableBitRate: "rtVbr",
  nrtVariableBitRate: "nrtVbr",
  availableBitRate: "abr",
  unspecifiedBitRate: "ubr",
};
const category = convert(
  textOf(["TmAtmServiceCategory", "AtmServiceCategory", "SiwfAtmServiceCategory", "NiwfAtmServiceCategory"]),
  (label) => (label === "notApplicable" || label === "scNotAvailable" ? null : (CATEGORIES[label] ?? label)),
);

// What an element of the traffic descriptor means depends on the descriptor's type. Types 1 and 2 use none.
const descriptorType = labelledNumber(["TmTxTrafficDescType", "TxTrafficDescType"]);
const parameter = (element: number, firstType: number, lastType: number): Source<number> =>
  combine([descriptorType, elementOf(["TmTxTdpValue", "TxTdpValue"], element)], ([type, value]) =>
    type !== null && type >= firstType && type <= lastType ? value : null,
  );
const equivalentRate = elementOf(["TmTxTdpValue", "TxTdpValue"], 5);
const booked = firstOf(
  convert(equivalentRate, (cells) => cells * BITS_PER_CELL),
  numberOf(["SiwfEquivalentBitRate", "NiwfEquivalentBitRate"]),
);

const cells = (attributes: string): Counter => count(attributes, MAX_CELLS_PER_SECOND);
const frames = (attributes: string): Counter => count(attributes, MAX_FRAMES_PER_SECOND);
const bits = (...alternatives: string[]): Counter => ({
  ...count(alternatives, byType(MAX_CELLS_PER_SECOND, MAX_FRAME_BYTES_PER_SECOND)),
  scale: byType(BITS_PER_CELL, 8),
});
const discards = count(
  [
    "StatsTxCellDiscard+StatsTxFrameDiscard+StatsRxCellDiscard+StatsRxFrameDiscard",
    "TxDiscard+RxDiscard",
    "DiscCongestedToIf+DiscCongestedFromIf+DiscExcessFromIf",
  ],
  byType(MAX_CELLS_PER_SECOND, MAX_FRAMES_PER_SECOND),
);
// The CIR does not apply while rate enforcement is off.
const enforced = isOn(["SpRateEnforcement", "RateEnforcement"]);
const percentOfCir = combine([unless(0, "CommittedInformationRate"), enforced], ([cir, on]) =>
  cir === null || on === false ? null : 800 / cir,
);
const cirLoad = { ...bits("BytesFromIf"), scale: percentOfCir };

const relays = convert(textsOf("NrpNextHop", "MnrpNextHopsValue", "RpNextHopsValue", "RpNextHop"), (names) =>
  names.map(numberedOwner),
);
const application = convert(textOf(["NepApplicationName", "EpApplicationName"]), numberedOwner);
const atmSide = convert(textOf(["SiwfNPvcAtmConnection", "SiwfAtmConNextHop"]), numberedOwner);
const interworking = combine([exists("SiwfRowStatus"), exists("NiwfRowStatus")], ([service, network]) =>
  service ? "frf8" : network ? "frf5" : null,
);
const asText = (attributes: string[]): Source<string> => convert(numberOf(attributes), String);
const vpiVci = (attributes: string[]): Source<string> => convert(textOf(attributes), (id) => id.replace(/\D+/g, "."));
const remoteAddress = textOf(["SiwfSPvcRemoteAddress", "NiwfSpvcRemoteAddress", "DcRemoteDna"]);
const remoteConnection = firstOf(
  vpiVci(["SiwfSPvcRemoteConnectionIdentifier"]),
  asText(["NiwfSpvcRemoteDlci", "DcRemoteDlci"]),
);
const calledConnection = firstOf(vpiVci(["SrcCalledVpiVci", "SrcRemoteVpiVci"]), asText(["SrcCalledVpi"]));

// Only a connection that signalling made has these subcomponents. The source of a soft PVC is provisioned.
const switched = combine(
  [exists("RpNextHop", "RpNextHopsValue", "EpApplicationName", "DstRowStatus"), exists("SrcState"), textOf("CallType")],
  ([signalled, source, call]) => (signalled && !source) || call === "svc",
);

const OAM = ["good", "bad", "unknown", "notApplicable"];
const A_BIT = ["inactive", "active", "notApplicable"];
const REASONS = ["notApplicable", ...Object.keys(A_BIT_REASONS)];

// biome-ignore format: one line for each field
export const circuit = defineKind({
  id: "circuit",
  path: "circuits",
  label: "Circuit",
  plural: "Circuits",
  help: "One connection at one interface: an ATM channel (Vcc) or path (Vpc, Vpt), or a Frame Relay DLCI.",
  tier: "bulk",
  classes: Object.keys(TYPES),
  fields: {
    ...section("State", {
      type: state(fromRow((row) => TYPES[row.className] ?? null), "Type", ["vcc", "vpc", "vpt", "dlci"]),
      switched: flag(switched, "Switched", "Set up by signalling (SVC), or a leg of a soft PVC that another switch placed. It exists only during its call."),
      ...osiStates(),
      ...OSI_CONDITIONS,
      troubled: flag("Troubled", "Marked as troubled", "The switch sees an OAM fault, an inactive A-bit or a rejection by CAC."),
    }),
    ...section("Traffic", {
      serviceCategory: provisioned(state(category, "Service category", SERVICE_CATEGORIES)),
      bookedBps: gauge(booked, "Booked", "bit/s", "What CAC reserves for it, whether or not it sends."),
      txBps: metric(rate(bits("StatsTxCell", "BytesToIf"), "Tx traffic", "bit/s", "Out of this interface. A cell counts 424 bits.")),
      rxBps: metric(rate(bits("StatsRxCell", "BytesFromIf"), "Rx traffic", "bit/s", "Into this interface. A cell counts 424 bits.")),
      txCellsPerSecond: rate(cells("StatsTxCell"), "Tx cells", "cells/s"),
      rxCellsPerSecond: rate(cells("StatsRxCell"), "Rx cells", "cells/s"),
      discardsPerSecond: metric(rate(discards, "Discards", "/s", "Cells or frames lost to congestion or policing, both ways.")),
    }),
    ...section("ATM", {
      atm: group(fromRow((row) => !isDlci(row)), {
        failureCause: state("LocalFailureCause", "Failure cause", ["noFailure", ...Object.keys(FAILURE_CAUSES)]),
        aisState: state("AisState", "AIS", OAM, "Bad: a switch upstream reports a fault on the way here."),
        rdiState: state("RdiState", "RDI", OAM, "Bad: the far end reports that it is not receiving."),
        loopbackState: state("EndToEndLoopbackState", "OAM loopback (end to end)", OAM, "Whether loopback cells come back from the far end."),
        linkLoopbackState: state("SegLinkSideLoopbackState", "OAM loopback (link side)", OAM, "Whether loopback cells come back from the end of this segment."),
        switchLoopbackState: state("SegSwitchSideLoopbackState", "OAM loopback (switch side)", OAM, "Whether loopback cells sent into the network come back."),
        peakCellRate: provisioned(gauge(parameter(1, 3, 9), "PCR", "cells/s", "Peak cell rate.")),
        sustainedCellRate: provisioned(gauge(parameter(2, 6, 8), "SCR", "cells/s", "Sustainable cell rate.")),
        maxBurstCells: provisioned(gauge(parameter(3, 6, 8), "MBS", "cells", "Maximum burst size.")),
        minimumCellRate: provisioned(gauge(parameter(3, 9, 9), "MCR", "cells/s", "Minimum cell rate.")),
        bookedCellRate: gauge(equivalentRate, "ECR", "cells/s", "Equivalent cell rate: what CAC books for its traffic contract."),
        violationsPerSecond: metric(rate(cells("StatsRxUpcViolationOnEnforcer1+StatsRxUpcViolationOnEnforcer2"), "UPC violations", "cells/s", "Policing: cells that arrived faster than the contract allows. None are counted while UPC is disabled.")),
        nextHops: links(relays, "Next hop", "The circuits on this switch that its cells go on to."),
        application: link(application, "Application", "The trunk or service on this switch that uses it."),
      }),
    }),
    ...section("Soft PVC", {
      softPvc: group(exists("SrcState"), {
        state: state("SrcState", "Soft PVC", ["active", "inactive"], "A permanent circuit that the network routes by signalling."),
        retries: metric(gauge("SrcRetryCount", "Setup retries", "", "Failed attempts since it last went down.")),
        lastFailure: text(causeOf("SrcLastFailureCauseCode"), "Last failure"),
        calledAddress: text(["SrcCalledAddress", "SrcRemoteAddress"], "Called address"),
        calledConnection: text(calledConnection, "Called VPI.VCI"),
      }),
    }),
    ...section("Frame Relay", {
      frameRelay: group(fromRow(isDlci), {
        aBitToInterface: state("ABitStatusToIf", "A-bit sent", A_BIT, "What the switch tells the attached device about the circuit."),
        aBitReasonToInterface: state("ABitReasonToIf", "Reason for A-bit sent", REASONS),
        aBitFromInterface: state("ABitStatusFromIf", "A-bit received", A_BIT, "What the attached device tells the switch."),
        aBitReasonFromInterface: state("ABitReasonFromIf", "Reason for A-bit received", REASONS),
        troubledReason: state("TroubledReason", "Troubled reason", ["notApplicable", "notAdmitted"]),
        cirBps: provisioned(gauge("CommittedInformationRate", "CIR", "bit/s", "Committed information rate: what the network promises to accept from the attached device.")),
        rateEnforcement: provisioned(flag(enforced, "Rate enforcement", "While it is off, the switch accepts every frame and the CIR does not apply.")),
        loopback: tracked(flag(isOn("LoopbackState"), "In loopback", "An operator has looped it back for a test. Its A-bit stays active.")),
        cirUsedPercent: metric(rate(cirLoad, "CIR utilization", "%", "Above 100%, frames may be marked or discarded.")),
        fecnPerSecond: metric(rate(frames("FecnFrmToIf"), "FECN sent", "/s", "Frames delivered here that met congestion on the way.")),
        becnPerSecond: metric(rate(frames("BecnFrmToIf"), "BECN sent", "/s", "Frames that tell the attached device to slow down.")),
        dePerSecond: metric(rate(frames("DeFrmFromIf+ExcessFrmFromIf"), "DE frames", "/s", "Discard eligible: frames received with DE set, or marked DE for exceeding the CIR.")),
        interworking: state(interworking, "Interworking", ["frf8", "frf5"], "FRF.8 turns it into an ATM circuit; FRF.5 carries it inside one."),
        atmConnection: link(atmSide, "ATM side"),
        transferPriority: gauge("NiwfTransferPriority", "Transfer priority", "", "Selects the FRF.5 end point that carries it."),
        remoteAddress: text(remoteAddress, "Remote address"),
        remoteConnection: text(remoteConnection, "Remote DLCI or VPI.VCI"),
        lastFailure: text(causeOf("SiwfVccClearCause"), "Last clear cause"),
      }),
    }),
  },
  dependsOn: combine([atmSide], ([vcc], row) => [...lineage(row.name).slice(1), ...lineage(vcc)]),
  assess: (values) => assessCircuit(values),
});
