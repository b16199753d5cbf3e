import { events } from "../declare/counters.ts";
import { gauge, group, list, metric, provisioned, rate, section, state, table, text } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import { cellsOf, combine, fromRow, numberAt, textAt, textOf, textsOf, unless } from "../declare/sources.ts";
import { LINE_ALARMS, type LineAlarm, lineAlarms, missingLeads, otherAlarms } from "./line-alarms.ts";
import { LINE_ERRORS } from "./line-errors.ts";
import { lineage } from "./names.ts";
import { assessOsi, healthOfStates, OSI_CONDITIONS, osiStates, withFaults } from "./osi.ts";
import { usage, userOf } from "./users.ts";

const TYPES: Record<string, string> = {
  lpDS1: "ds1",
  lpE1: "e1",
  lpDS3: "ds3",
  lpDS3DS1: "ds1",
  lpE3: "e3",
  lpJT2: "jt2",
  lpSonet: "sonet",
  lpSdh: "sdh",
  lpV35: "v35",
  lpX21: "x21",
  lpHssi: "hssi",
};
const SERIAL_CLASSES = ["lpV35", "lpX21", "lpHssi"];
const CLOCK_SOURCES = ["local", "line", "module", "otherPort", "srtsMode", "adaptiveMode"];
const FAR_END_ALARMS: Record<string, string> = {
  equipmentFailure: "an equipment failure",
  los: "LOS",
  sef: "LOF",
  ais: "AIS",
  idle: "an idle signal",
};

// A serial DTE takes its clock from the DCE, whatever is provisioned.
const clockSource = combine([textOf("ClockingSource"), textOf("ActualLinkMode")], ([source, mode]) =>
  mode === "dte" ? null : source,
);

const ofChannel = (name: string): string[] => [`Chan${name}`, `Path${name}`];
const channels = combine(
  [
    cellsOf(...ofChannel("OperationalState")),
    cellsOf(...ofChannel("AdminState")),
    cellsOf(...ofChannel("ApplicationFramerName")),
    cellsOf("ChanActualChannelSpeed"),
    cellsOf("ChanVendor"),
    cellsOf("ChanCommentText"),
  ],
  ([states, admin, framers, speeds, vendors, comments], row) =>
    (states ?? []).map(({ index: [number = 0], value }) => {
      const framer = textAt(framers, number);
      return {
        name: `${row.name} ${/Sonet|Sdh/.test(row.className) ? "Path" : "Chan"}/${number}`,
        health: healthOfStates(textAt(admin, number), String(value)),
        user: framer && userOf(framer),
        speedBps: numberAt(speeds, number) || null,
        vendor: textAt(vendors, number),
        comment: textAt(comments, number),
      };
    }),
);

// biome-ignore format: one line for each field
export const port = defineKind({
  id: "port",
  path: "ports",
  label: "Port",
  plural: "Ports",
  help: "A physical line into a card, or a DS1 tributary of one, with its channels or path.",
  tier: "state",
  classes: Object.keys(TYPES),
  fields: {
    ...section("State", {
      type: state(fromRow((row) => TYPES[row.className] ?? null), "Type", [...new Set(Object.values(TYPES))]),
      ...osiStates(),
      ...OSI_CONDITIONS,
      alarms: list(lineAlarms, "Line alarms", "LOS and LOF: what this end receives is bad. AIS: a fault further up the line. RAI: the far end does not receive this end."),
      otherAlarms: list(otherAlarms, "Other line alarms"),
      farEndAlarm: state("CBitFarEndAlarm", "Far-end alarm (FEAC)", ["none", ...Object.keys(FAR_END_ALARMS)], "What the far end of a C-bit DS3 reports about itself."),
    }),
    ...section("Circuit", {
      vendor: provisioned(text("Vendor", "Carrier", "The port's vendor attribute, as typed on the switch.")),
      comment: provisioned(text("CommentText", "Circuit ID", "The port's comment, where operators keep the carrier's circuit number.")),
      clockSource: provisioned(state(clockSource, "Clock source", CLOCK_SOURCES, "What times its transmitter: its own oscillator, the received line, or the shelf's clock.")),
      ...usage(textsOf("ApplicationFramerName", ...ofChannel("ApplicationFramerName"))),
      channels: table(channels, "Channels and paths", { name: ["component", "Name"], health: ["state", "Health"], user: ["component", "Used by"], speedBps: ["number", "Speed", "bit/s"], vendor: ["text", "Carrier"], comment: ["text", "Circuit ID"] }),
    }),
    ...LINE_ERRORS,
    ...section("Serial leads", {
      serial: group(fromRow((row) => SERIAL_CLASSES.includes(row.className)), {
        mode: state("ActualLinkMode", "Link mode", ["dte", "dce"], "Set by the hardware. The DCE gives the clock."),
        leads: list("LineState", "Leads on", "The control signals that are on at present."),
        requiredLeads: provisioned(list("DataTransferLineState", "Leads required", "Those that it checks, of the ones that it receives, before data may flow.")),
        txSpeedBps: gauge(unless(0, "ActualTxLineSpeed"), "Tx clock rate", "bit/s"),
        rxSpeedBps: gauge(unless(0, "ActualRxLineSpeed"), "Rx clock rate", "bit/s"),
        leadChangesPerMinute: metric(rate(events("DataXferStateChanges"), "Lead changes", "/min", "Times that it entered or left the data transfer state.")),
      }),
    }),
  },
  dependsOn: fromRow((row) => lineage(row.name).slice(1)),
  assess: (values) => {
    const alarms = values.alarms ?? [];
    // FEAC arrives in the frame, so it means nothing while this end cannot read that.
    const farEnd = alarms.every((alarm) => alarm === "rai") && FAR_END_ALARMS[values.farEndAlarm ?? ""];
    const faults = [...alarms.map((alarm) => LINE_ALARMS[alarm as LineAlarm]), ...(values.otherAlarms ?? []), ...(farEnd ? [`FEAC: the far end reports ${farEnd}`] : [])];
    // A locked port has alarms for want of a signal, which nobody need act on.
    if (values.adminState === "locked") return assessOsi(values);
    const leads = missingLeads(values.serial);
    if (values.operationalState === "disabled") return assessOsi(values, [...faults, leads && `Leads off: ${leads}`]);
    const failed = (values.channels ?? []).filter(({ health }) => health === "down").map(({ name }) => name.split(" ").at(-1));
    return withFaults([...faults, failed.length > 0 && `${failed.join(", ")} down`], assessOsi(values));
  },
});
