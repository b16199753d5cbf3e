import { type Counter, count, MAX_CELLS_PER_SECOND } from "../declare/counters.ts";
import { gauge, link, metric, rate, section, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { combine, textOf } from "../declare/sources.ts";
import { connectionsOf, linkBookedPercent, linkRate, vccLimit, vpcLimit } from "./atm-capacity.ts";
import { carriersOf } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";

const port = textOf("InterfaceName");
// The link's rate is only inferred, and an IMA group may have been faster a moment ago.
const maxCells = combine([linkRate], ([cells]) => Math.min(2 * (cells ?? Infinity), MAX_CELLS_PER_SECOND));
const cells = (...alternatives: string[]): Counter => count(alternatives, maxCells);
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
      port: link(port, "Port"),
      remoteLabel: text("RemoteAtmInterfaceLabel", "Far end, as labelled", "Typed in on the switch, which does not check it."),
      linkCellsPerSecond: gauge(linkRate, "Link rate", "cells/s", "Worked out from the size of its bandwidth pools."),
    }),
    ...section("Traffic", {
      txUtilizationPercent: metric(gauge("TxLinkUtilization", "Transmit utilization", "%", "The switch's average over the last minute.")),
      rxUtilizationPercent: metric(gauge("RxLinkUtilization", "Receive utilization", "%", "The switch's average over the last minute.")),
      bookedPercent: gauge(linkBookedPercent, "Booked", "%", "Admitted in all its pools, over the link rate. Booked is not the same as sent."),
      txCellsPerSecond: metric(rate(cells("TxCell", "TransmittedCells"), "Cells sent", "cells/s")),
      rxCellsPerSecond: metric(rate(cells("RxCell", "ReceivedCells"), "Cells received", "cells/s")),
    }),
    ...section("Discards and errors", {
      txDiscardsPerSecond: metric(rate(offered("TxCellDiscard"), "Transmit discards", "cells/s", "Cells thrown away before sending, mostly through congestion.")),
      txFrameDiscardsPerSecond: metric(rate(offered("TxFrameDiscard"), "Transmit frame discards", "/s", "Whole AAL5 frames thrown away, which the count of cells leaves out.")),
      rxDiscardsPerSecond: metric(rate(cells("RxCellDiscard"), "Receive discards", "cells/s", "Cells thrown away on arrival: policing, congestion or broken frames.")),
      droppedCellsPerSecond: metric(rate(cells("DroppedRxCells"), "Cells for no circuit", "cells/s", "Arrived on a VPI.VCI that is not set up here.")),
      errorsPerSecond: metric(rate(cells("Aal5RxErrors+LrcFrameErrors"), "Frame errors", "/s", "AAL5 frames that arrived damaged, and frames damaged inside the switch.")),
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
