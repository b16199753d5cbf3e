import {
  type Counter,
  count,
  events,
  MAX_CELLS_PER_SECOND,
  secondsPercent,
  type Tally,
  tallyOf,
} from "../declare/counters.ts";
import { gauge, group, metric, rate, section } from "../declare/fields.ts";
import type { Source } from "../declare/row.ts";
import { cellsOf, combine, convert, exists, firstOf, highestOf, numberOf, textOf } from "../declare/sources.ts";
import { lineAlarms } from "./line-alarms.ts";

/** Every bit of an E1. Faster ports stop counting violations in a severely errored second. */
const MAX_VIOLATIONS_PER_SECOND = 2_048_000;

const anyOf = (...alternatives: string[]): Source<Tally> => count(alternatives, 0).tally;

// Older cards leave out counters, but the seconds that were not free of errors tell the same.
const notErrorFree = combine([tallyOf(["RunningTime"]), tallyOf(["ErrorFreeSec"])], ([running, free]) =>
  running && free ? { ...running, value: Math.max(0, running.value - free.value), shape: 2 } : null,
);

/** DS1, E1 and JT2 count once for the port; DS3, E3, Sonet and Sdh count for the line and for the path. */
const lineLayer = (name: string): string[] => [name, `Line${name}`];
const pathLayer = (name: string): string[] => [`Path${name}`, `PathPath${name}`];
const bothLayers = (name: string): string[] => [...lineLayer(name), ...pathLayer(name)];
const nearEnd = (name: string): [Source<Tally>, Source<Tally>] => [
  anyOf(...lineLayer(name)),
  anyOf(...pathLayer(name)),
];

const farLayer = (name: string): string[] => [`CBitFarEnd${name}`, `G832FarEnd${name}`, `FarEndLine${name}`];
const farEnd = (name: string, plcpName = name): [Source<Tally>, Source<Tally>] => [
  anyOf(...farLayer(name)),
  anyOf(`PathFarEndPath${name}`, `PlcpFarEnd${plcpName}`),
];

// The far end's counts arrive in the line's overhead, and stand still while this end cannot read that.
const whileReceiving = (scale: number): Source<number> =>
  convert(lineAlarms, (alarms) => (alarms.some((alarm) => ["los", "lof", "ais"].includes(alarm)) ? null : scale));
const [FAR_PERCENT, FAR_PER_SECOND] = [whileReceiving(100), whileReceiving(1)];
const farSeconds = (name: string, plcpName?: string): Counter => ({
  ...secondsPercent(...farEnd(name, plcpName)),
  scale: FAR_PERCENT,
});

const [lineErrored, pathErrored] = nearEnd("ErroredSec");
const errored = {
  ...secondsPercent(firstOf(lineErrored, notErrorFree), pathErrored, anyOf("SectErroredSec")),
  jitter: 2,
};
const LINE_VIOLATIONS = ["LineCodeViolations", "BpvErrors"];
const PATH_VIOLATIONS = ["PathCodeViolations", "PathPathCodeViolations", "CrcErrors"];
// A DS1 has a CRC only with ESF framing, and an E1 only in CRC-4 mode. Otherwise the count stays at zero.
const whereChecked = combine([textOf("LineType"), textOf("Crc4Mode")], ([framing, crc4]) =>
  crc4 === "off" || /^(d4|unframed)/.test(framing ?? "") ? null : 1,
);
const pathViolations = { ...count(PATH_VIOLATIONS, MAX_VIOLATIONS_PER_SECOND), scale: whereChecked };
// Only voice cards count slips. On any other the count stays at zero, whatever the line does.
const VOICE_CARD = /(V|Mvpe?)$/;
const whereSlipsCount = combine(
  [numberOf("SlipErrors"), textOf("lpActiveCard"), cellsOf("shelfCardInsertedCardType")],
  ([counted, card, types]) => {
    const type = types?.find(({ index }) => card === `Shelf Card/${index.at(-1)}`)?.value;
    return counted || typeof type !== "string" || VOICE_CARD.test(type) ? 60 : null;
  },
);
const slips = { ...events("SlipErrors"), scale: whereSlipsCount };
const HEC_ERRORS = ["Cell", "ChanCell", "PathCell"].map((cell) => `${cell}UncorrectableHecErrors`);
const FAR_VIOLATIONS = [...farLayer("CodeViolations"), "PlcpFarEndCodingViolations"];
const SINCE_ACTIVATED = "Since the port was activated.";

// biome-ignore format: one line for each field
export const LINE_ERRORS = {
  ...section("Near-end errors", {
    erroredSecondsPercent: metric(rate(errored, "Errored seconds (ES)", "%", "Seconds with any error in what this end receives, at the worst of section, line and path.")),
    severelyErroredSecondsPercent: metric(rate(secondsPercent(...nearEnd("SevErroredSec")), "Severely errored seconds (SES)", "%", "Seconds with so many errors that traffic suffers.")),
    unavailableSecondsPercent: metric(rate(secondsPercent(...nearEnd("UnavailSec")), "Unavailable seconds (UAS)", "%", "Counted from the start of ten SES in a row.")),
    codeViolationsPerSecond: metric(rate(count(LINE_VIOLATIONS, MAX_VIOLATIONS_PER_SECOND), "Line code violations", "/s", "Bipolar violations, or line parity errors on Sonet and Sdh: usually the nearest span.")),
    pathViolationsPerSecond: metric(rate(pathViolations, "Path code violations", "/s", "CRC or path parity errors, from anywhere along the circuit.")),
    slipsPerMinute: metric(rate(slips, "Slips", "/min", "Frames repeated or dropped because the two ends' clocks differ. Only voice cards count them.")),
    hecErrorsPerSecond: metric(rate(count(HEC_ERRORS, MAX_CELLS_PER_SECOND), "HEC errors", "/s", "Cells lost to header errors that could not be corrected.")),
  }),
  ...section("Far-end errors", {
    farEnd: group(exists(...farLayer("ErroredSec"), "PathFarEndPathErroredSec", "PlcpFarEndErroredSec"), {
      erroredSecondsPercent: metric(rate(farSeconds("ErroredSec"), "Far-end ES", "%", "Errored seconds that the far end reports in what this end sends. Unknown during LOS, LOF or AIS.")),
      severelyErroredSecondsPercent: metric(rate(farSeconds("SevErroredSec"), "Far-end SES", "%")),
      unavailableSecondsPercent: metric(rate(farSeconds("UnavailSec", "UnavailableSec"), "Far-end UAS", "%")),
      codeViolationsPerSecond: metric(rate({ ...count(FAR_VIOLATIONS, MAX_VIOLATIONS_PER_SECOND), scale: FAR_PER_SECOND }, "Far-end code violations", "/s")),
    }),
  }),
  ...section("Error totals", {
    runningSeconds: gauge("RunningTime", "Running time", "s", "The time that the totals cover."),
    erroredSeconds: gauge(highestOf(...bothLayers("ErroredSec"), "SectErroredSec"), "Total ES", "", SINCE_ACTIVATED),
    severelyErroredSeconds: gauge(highestOf(...bothLayers("SevErroredSec")), "Total SES", "", SINCE_ACTIVATED),
    unavailableSeconds: gauge(highestOf(...bothLayers("UnavailSec")), "Total UAS", "", SINCE_ACTIVATED),
    codeViolations: gauge(LINE_VIOLATIONS, "Total line code violations", "", SINCE_ACTIVATED),
  }),
};
