import { events } from "../declare/counters.ts";
import { gauge, link, metric, provisioned, rate, section, state, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { combine, convert, fromRow, textOf } from "../declare/sources.ts";
import { causeOf } from "./causes.ts";
import { plainLmi } from "./frame-relay-interface.ts";
import { lineage, numberedOwner } from "./names.ts";
import { assessOsi, OSI_STATUS } from "./osi.ts";
import { SERVICE_CATEGORIES } from "./vocabulary.ts";

const vcc = convert(textOf("AtmConNextHop"), numberedOwner);

// biome-ignore format: one line for each field
export const frf5EndPoint = defineKind({
  id: "frf5EndPoint",
  path: "frf5-end-points",
  label: "FRF.5 end point",
  plural: "FRF.5 end points",
  help: "One end of an ATM connection that carries many Frame Relay circuits.",
  tier: "state",
  classes: ["mcsMgrFrf5EpGEp"],
  fields: {
    ...section("State", {
      ...OSI_STATUS,
      lastFailure: text(causeOf("LastVccClearCause"), "Last clear cause"),
      lmiState: metric(state(plainLmi("LmiProtocolStatus"), "LMI", ["up", "failed"], "The status exchange with the far end point.")),
      lmiErrorsPerMinute: metric(rate(events("LmiProtocolErrors"), "LMI errors", "/min")),
    }),
    ...section("Connection", {
      group: link(fromRow((row) => lineage(row.name)[1] ?? null), "Group"),
      role: state("Type", "Role", ["master", "slave"], "The master places the call."),
      atmConnection: link(vcc, "ATM connection"),
      transferPriority: gauge("ConnectionTransferPriority", "Transfer priority", "", "It carries the DLCIs of this priority."),
      serviceCategory: state("ServiceCategory", "Service category", SERVICE_CATEGORIES),
      cirBps: provisioned(gauge("EpdCommittedInformationRate", "CIR", "bit/s")),
      peakCellRate: gauge("PeakCellRate01", "PCR", "cells/s"),
    }),
  },
  dependsOn: combine([vcc], ([name], row) => [...lineage(name), ...lineage(row.name).slice(2)]),
  assess: (values) => [...assessOsi(values, [values.lastFailure]), values.lmiState === "failed" && ["troubled", "LMI timeout"]],
});
