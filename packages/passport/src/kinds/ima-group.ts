import { count, events, secondsPercent, tallyOf } from "../declare/counters.ts";
import { flag, gauge, metric, provisioned, rate, section, state, table } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { cellsOf, combine, convert, fromRow, numberAt, textAt, textOf, textsOf, truthOf } from "../declare/sources.ts";
import { lineage } from "./names.ts";
import { assessOsi, healthOfStates, OSI_CONDITIONS, osiStates, withFaults } from "./osi.ts";
import { usage } from "./users.ts";

const FAILURES: Record<string, string> = {
  noGoodLinksInStartup: "No good links at start-up",
  badGidInStartup: "Bad group id (GID) at start-up",
  badLidInStartup: "Bad link id (LID) at start-up",
  unsupportedFrameLengthInStartup: "Unsupported IMA frame length",
  timeoutInStartup: "Start-up timed out",
  noGoodLinks: "No good links",
  remoteFailure: "Far-end failure",
  unsupportedSymmetryInStartup: "Unsupported symmetry",
};
const REMOTE_DEFECTS: Record<string, string> = {
  ...FAILURES,
  locked: "Group locked",
  otherAbortStartup: "Start-up aborted",
  insufficientLinks: "Insufficient links, or group locked",
  blocked: "Group blocked",
};
const farEndDefect = (label: string | null): string | undefined =>
  REMOTE_DEFECTS[label ?? ""]?.replace(/^./, (initial) => `Far-end defect: ${initial.toLowerCase()}`);

const LINK_FAILURES: Record<string, string> = {
  interfaceDown: "port down",
  lif: "LIF, loss of IMA frame",
  lods: "LODS, too much differential delay",
  protocolError: "IMA protocol error",
  remoteFailure: "far-end failure",
  misconnected: "misconnected",
  unsupportedFrameLength: "unsupported IMA frame length",
  unsupportedSymmetry: "unsupported symmetry",
  noIcp: "no ICP cells",
};

const DELAY_NOT_MEASURED = 2 ** 32 - 1;
/** One cell in 32 of an E1, on each of 32 links. */
const MAX_ICP_CELLS_PER_SECOND = 5000;

/** Nortel's own protocol has no ICP cells and compares no clock modes: it reports 0 and "no". */
const ifStandard = <T>(source: Source<T>): Source<T> =>
  combine([textOf("Protocol"), source], ([protocol, value]) => (protocol === "proprietary" ? null : value));
const icpViolations = { ...count("LkIcpViolations", MAX_ICP_CELLS_PER_SECOND), scale: ifStandard(fromRow(() => 1)) };

const members = combine(
  ["OperationalState", "AdminState", "InterfaceName", "FailureCause", "RemoteDefect", "RelativeDelay"].map((name) =>
    cellsOf(`Lk${name}`),
  ),
  ([states, admin = null, lines = null, causes = null, defects = null, delays = null], row) =>
    states?.map(({ index: [link = 0], value }) => {
      const delay = numberAt(delays, link);
      return {
        name: `${row.name} Lk/${link}`,
        health: healthOfStates(textAt(admin, link), String(value)),
        line: textAt(lines, link),
        failureCause: textAt(causes, link),
        remoteDefect: textAt(defects, link),
        relativeDelayMs: delay === DELAY_NOT_MEASURED ? null : delay,
      };
    }) ?? null,
);
const linksIn = (health: string): Source<number> =>
  convert(members, (links) => links.filter((link) => link.health === health).length);
const linkCount = convert(members, (links) => links.length);

// biome-ignore format: one line for each field
export const imaGroup = defineKind({
  id: "imaGroup",
  path: "ima-groups",
  label: "IMA group",
  plural: "IMA groups",
  help: "Inverse multiplexing for ATM: several DS1 or E1 links that work as one, and go on with less bandwidth when one fails.",
  tier: "state",
  classes: ["lpIma", "lpDS3Ima"],
  fields: {
    ...section("State", {
      ...osiStates(),
      ...OSI_CONDITIONS,
      failureCause: state("FailureCause", "Failure cause", ["noFailure", ...Object.keys(FAILURES)]),
      remoteDefect: state("RemoteDefect", "Far-end defect", ["noDefect", ...Object.keys(REMOTE_DEFECTS)]),
      clockingMismatch: flag(ifStandard(truthOf("ClockingModeMismatch")), "Clock mode mismatch", "One end uses common transmit clocking (CTC) and the other independent (ITC)."),
      ...usage(textsOf("ApplicationFramerName")),
    }),
    ...section("Links", {
      links: gauge(linkCount, "Links"),
      linksUp: metric(gauge(linksIn("up"), "Links up")),
      linksDown: metric(gauge(linksIn("down"), "Links down", "", "Failed links. Locked ones do not count.")),
      cellCapacity: metric(gauge("CellCapacity", "Capacity", "cells/s", "What the working links give the ATM layer.")),
      maxDifferentialDelayMs: provisioned(gauge("MaxDiffDelay", "Differential delay limit", "ms", "A link that lags the fastest by more is taken out.")),
      members: table(members, "IMA links", { name: ["component", "Link"], health: ["state", "Health"], line: ["component", "Line"], failureCause: ["state", "Failure cause"], remoteDefect: ["state", "Far-end defect"], relativeDelayMs: ["number", "Differential delay", "ms"] }),
    }),
    ...section("Errors", {
      unavailableSecondsPercent: metric(rate(secondsPercent(tallyOf(["UnavailSecs"])), "Unavailable seconds (UAS)", "%")),
      failuresPerMinute: metric(rate(events("Failures"), "Group failures", "/min", "Failures of the whole group, not of single links.")),
      icpViolationsPerSecond: metric(rate(icpViolations, "ICP violations", "/s", "IMA control cells that were damaged or missing, on all links.")),
    }),
  },
  dependsOn: combine([members], ([links], row) => [...new Set([...(links ?? []).flatMap(({ line }) => lineage(line)), ...lineage(row.name).slice(1)])]),
  assess: (values) => {
    // When the whole group is out of service, so is every link.
    const failed = values.operationalState === "enabled" ? (values.members ?? []).filter(({ health }) => health === "down") : [];
    const faults = failed.map(({ name, line, failureCause }) => {
      const cause = LINK_FAILURES[failureCause ?? ""];
      return `IMA link down: ${line ?? name}${cause ? ` (${cause})` : ""}`;
    });
    const status = assessOsi(values, [FAILURES[values.failureCause ?? ""], farEndDefect(values.remoteDefect)]);
    if (values.adminState === "locked") return status;
    return withFaults([...faults, values.clockingMismatch && "Transmit clock mode differs from the far end's"], status);
  },
});
