import { BITS_PER_CELL, type Counter, count, MAX_CELLS_PER_SECOND } from "../declare/counters.ts";
import { gauge, link, metric, provisioned, rate, section, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { combine, textOf } from "../declare/sources.ts";
import { connectionsOf, linkBookedPercent, linkRate, vccLimit, vpcLimit } from "./atm-capacity.ts";
import { carriersOf } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";

const port = textOf("InterfaceName");
// The link's rate is only inferred, and an IMA group may have been faster a moment ago.
const maxCells = combine([linkRate], ([cells]) => Math.min(2 * (cells ?? Infinity), MAX_CELLS_PER_SECOND));
const cells = (...alternatives: string[]): Counter => count(alternatives, maxCells);
const inBits = (counter: Counter): Counter => ({ ...counter, scale: BITS_PER_CELL });
const [sent, received] = [cells("TxCell", "TransmittedCells"), cells("RxCell", "ReceivedCells")];
// More can be offered to a congested port, and so discarded, than it can carry.
const offered = (attribute: string): Counter => count(attribute, MAX_CELLS_PER_SECOND);

// biome-ignore format: one line for each field
export const atmInterface = defineKind({
  id: "atmInterface",
  path: "atm-interfaces",
  label: "ATM interface",
  plural: "ATM interfaces",
  help: "The ATM layer of one port or IMA group, which carries virtual circuits.",
  tier: "state",
  classes: ["atmIf"],
  fields: {
    ...section("State", OSI_STATUS),
    ...section("Link", {
      port: provisioned(link(port, "Port")),
      remoteLabel: provisioned(text("RemoteAtmInterfaceLabel", "Remote interface label", "Typed in on the switch, which does not check it.")),
      linkCellsPerSecond: gauge(linkRate, "Link rate", "cells/s", "Calculated from the size of its CAC pools."),
    }),
    ...section("Traffic", {
      txUtilizationPercent: metric(gauge("TxLinkUtilization", "Tx utilization", "%", "The switch's average over the last minute.")),
      rxUtilizationPercent: metric(gauge("RxLinkUtilization", "Rx utilization", "%", "The switch's average over the last minute.")),
      bookedPercent: gauge(linkBookedPercent, "Booked", "%", "Admitted in all its pools, over the link rate. Booked is not the same as sent."),
      txBps: metric(rate(inBits(sent), "Tx traffic", "bit/s", "A cell counts 424 bits.")),
      rxBps: metric(rate(inBits(received), "Rx traffic", "bit/s", "A cell counts 424 bits.")),
      txCellsPerSecond: metric(rate(sent, "Tx cells", "cells/s")),
      rxCellsPerSecond: metric(rate(received, "Rx cells", "cells/s")),
    }),
    ...section("Discards and errors", {
      txDiscardsPerSecond: metric(rate(offered("TxCellDiscard"), "Tx cell discards", "cells/s", "Cells discarded before sending, mostly through congestion.")),
      txFrameDiscardsPerSecond: metric(rate(offered("TxFrameDiscard"), "Tx frame discards", "/s", "Whole AAL5 frames discarded, which the count of cells leaves out.")),
      rxDiscardsPerSecond: metric(rate(cells("RxCellDiscard+RxFrameDiscard"), "Rx discards", "/s", "Cells and AAL5 frames discarded on arrival: policing, congestion or reassembly errors.")),
      rxFrameDiscardsPerSecond: metric(rate(cells("RxFrameDiscard"), "Rx frame discards", "/s", "The AAL5 frames among the Rx discards.")),
      droppedCellsPerSecond: metric(rate(cells("DroppedRxCells"), "Unknown VPI.VCI drops", "cells/s", "Cells that arrived on a VPI.VCI that is not set up here.")),
      errorsPerSecond: metric(rate(cells("Aal5RxErrors+LrcFrameErrors"), "AAL5 and LRC errors", "/s", "AAL5 frames that arrived damaged, and frames damaged inside the switch.")),
      congestionState: metric(gauge("TxCellMemoryCongestionState", "Congestion state", "", "Of transmit cell memory: 3 is clear, 0 is the worst.")),
    }),
    ...section("Connections", {
      vccs: gauge(connectionsOf("Vccs"), "VCCs", "", "Virtual channels, permanent and switched."),
      maxVccs: gauge(vccLimit, "VCC limit"),
      vpcs: gauge(connectionsOf("Vpcs"), "VPCs", "", "Virtual paths that pass through, permanent and switched."),
      maxVpcs: gauge(vpcLimit, "VPC limit"),
      troubledVccs: metric(gauge("CATroubledVccs", "Troubled VCCs", "", "Channels with an OAM fault: AIS, RDI or a failed loopback.")),
      troubledVpcs: gauge("CATroubledVpcs", "Troubled VPCs"),
      troubledVpts: gauge("CATroubledVpts", "Troubled VPTs"),
    }),
  },
  dependsOn: carriersOf(port),
  assess: (values) => assessOsi(values),
});
