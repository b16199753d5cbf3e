import { events } from "../declare/counters.ts";
import { gauge, group, link, metric, provisioned, rate, section, state, table, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import {
  cellsOf,
  combine,
  convert,
  exists,
  firstOf,
  fromRow,
  numberOf,
  remembered,
  textOf,
} from "../declare/sources.ts";
import { causeOf } from "./causes.ts";
import { lineage } from "./names.ts";
import { assessOsi, osiStates } from "./osi.ts";

const ADDRESS_TYPES = ["primary", "alternate", "registered", "default"];

// An address is its component's index: a length, that many characters, and a type.
const addresses = convert(cellsOf("AddrRowStatus"), (cells) =>
  cells.map(({ index }) => ({
    address: String.fromCharCode(...index.slice(1, -1)),
    type: ADDRESS_TYPES[index.at(-1) ?? -1] ?? String(index.at(-1)),
  })),
);

// A link that is down forgets its neighbour, or reports it as zeros.
const neighbour = convert(textOf("RccRemoteNodeId"), (id) => (/^0+$/.test(id) ? null : id));
const neighbourPort = firstOf(
  combine([neighbour, numberOf("RccRemotePortId")], ([id, port]) => (id === null ? null : port)),
  fromRow((row) => {
    const last = row.previous("pnni.remotePortId");
    return typeof last === "number" ? last : null;
  }),
);

const HELLO_TROUBLE: Record<string, string> = {
  down: "PNNI hello state down",
  attempt: "PNNI hello state attempt: no hello received",
  oneWayInside: "PNNI hello one-way: the neighbour does not receive this node",
  oneWayOutside: "PNNI hello one-way: the neighbour does not receive this node",
  twoWayOutside: "PNNI hello two-way outside: no common peer group",
};
const HELLO_STATES = ["notApplicable", ...Object.keys(HELLO_TROUBLE), "twoWayInside", "commonOutside"];
const WEIGHT = "PNNI prefers the route with the lowest sum of weights.";

// biome-ignore format: one line for each field
export const signalling = defineKind({
  id: "signalling",
  path: "signalling",
  label: "Signalling channel",
  plural: "Signalling",
  help: "Sets up switched ATM calls on an interface or virtual path: UNI to a user, IISP or PNNI to another switch.",
  tier: "state",
  classes: ["atmIfUni", "atmIfIisp", "atmIfPnni", "atmIfVptUni", "atmIfVptIisp", "atmIfVptPnni"],
  fields: {
    ...section("State", {
      protocol: state(fromRow((row) => row.className.replace(/^atmIf(Vpt)?/, "").toLowerCase()), "Protocol", ["uni", "iisp", "pnni"]),
      interface: link(fromRow((row) => lineage(row.name)[1] ?? null), "Interface"),
      ...osiStates("Sig"),
      version: provisioned(state("Version", "Version", ["atmForum30", "atmForum31", "atmForum40", "iisp10Sig30", "iisp10Sig31"])),
      side: provisioned(state(convert(textOf("Side"), (side) => side.replace(/Side$/, "")), "Side", ["network", "user"], "The two ends must take opposite sides.")),
    }),
    ...section("Calls", {
      currentCalls: metric(gauge(["SigNewCurrentConnections", "SigCurrentConnections"], "Active calls")),
      callsPerMinute: metric(rate(events("SigSuccessfulConnections"), "Calls set up", "/min")),
      failuresPerMinute: metric(rate(events("SigFailedConnections"), "Calls failed", "/min")),
      failedCalls: gauge("SigFailedConnections", "Total failed calls"),
      lastTxCause: text(causeOf("SigLastTxCauseCode"), "Last cause sent", "Why this switch last cleared or refused a call."),
      lastRxCause: text(causeOf("SigLastRxCauseCode"), "Last cause received", "Why the other side last cleared or refused a call."),
      addresses: table(addresses, "Addresses", { address: ["text", "Address"], type: ["state", "Type"] }, "ATM addresses reached through this interface."),
    }),
    ...section("ILMI", {
      ilmi: group(exists("IlmiOperationalState"), {
        state: metric(state("IlmiOperationalState", "ILMI channel", ["disabled", "enabled"], "Lets the attached device register its addresses.")),
        mode: state("IlmiOperatingMode", "ILMI mode", ["addressRegEnabled", "addressRegDisabled", "ilmiDisabled"]),
      }),
    }),
    ...section("PNNI", {
      pnni: group(fromRow((row) => row.className.endsWith("Pnni")), {
        helloState: metric(state("RccHelloState", "Hello state", HELLO_STATES, "Two-way inside and common outside are the working states.")),
        portId: gauge("PortId", "Port id"),
        remoteNodeId: text(remembered("pnni.remoteNodeId", neighbour), "Neighbour's node id", "The last one seen, while the link is down."),
        remotePortId: gauge(neighbourPort, "Neighbour's port id"),
        cbrWeight: provisioned(metric(gauge("CbrWeight", "CBR admin weight", "", WEIGHT))),
        rtVbrWeight: provisioned(metric(gauge("RtVbrWeight", "rt-VBR admin weight", "", WEIGHT))),
        nrtVbrWeight: provisioned(metric(gauge("NrtVbrWeight", "nrt-VBR admin weight", "", WEIGHT))),
        ubrWeight: provisioned(metric(gauge("UbrWeight", "UBR admin weight", "", WEIGHT))),
        badHellosPerMinute: metric(rate(events("RccBadHelloPacketsRx+RccMismatchedHelloPacketsRx"), "Bad hellos", "/min", "Hello packets that were malformed or did not match.")),
      }),
    }),
  },
  dependsOn: fromRow((row) => lineage(row.name).slice(1)),
  assess: (values) => {
    const helloTrouble = HELLO_TROUBLE[values.pnni?.helloState ?? ""];
    return [
      ...assessOsi(values, ["Signalling channel down"]),
      helloTrouble ? ["troubled", helloTrouble] : null,
      values.ilmi?.state === "disabled" && values.ilmi.mode !== "ilmiDisabled" && ["troubled", "ILMI down"],
    ];
  },
});
