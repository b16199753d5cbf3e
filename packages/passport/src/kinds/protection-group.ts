import { events } from "../declare/counters.ts";
import { flag, gauge, link, list, metric, provisioned, rate, section, state, tracked } from "../declare/fields.ts";
import { defineKind } from "../declare/kind.ts";
import type { Source } from "../declare/row.ts";
import { bitsOf, combine, convert, isOn, numberOf, textOf, textsOf } from "../declare/sources.ts";
import { lineage } from "./names.ts";
import { assessOsi, OSI_CONDITIONS, osiStates, withFaults } from "./osi.ts";
import { usage } from "./users.ts";

const LINES = ["working", "protection"];
const REQUESTS =
  "noRequest doNotRevert reverseRequest waitToRestore manualSwitch signalDegrade signalFail forcedSwitch lockoutOfProtection";

/** The requests under which a failure of the active line would not be survived. */
const UNPROTECTED: Record<string, string> = {
  signalFail: "Signal fail (SF)",
  signalDegrade: "Signal degrade (SD)",
  forcedSwitch: "Forced switch",
  lockoutOfProtection: "Lockout of protection",
};

// The switch links to a port's only path, and operators speak of the port.
const portOf = (attribute: string): Source<string> =>
  convert(textOf(attribute), (name) => name.replace(/ Path\/\d+$/, ""));
const request = textOf("NearEndRequest");
const isProtected = combine(
  [
    textOf("OperationalState"),
    bitsOf("AvailabilityStatus"),
    request,
    textOf("FarEndRequest"),
    bitsOf("SdOnLines"),
    isOn("ProtocolFailureAlarm"),
  ],
  ([operational, availability, near, far, degraded, protocolFailure]) => {
    if (operational === null) return null;
    const requested = [near, far].some((asked) => UNPROTECTED[asked ?? ""]);
    return (
      operational === "enabled" &&
      !(availability?.includes("degraded") || requested || degraded?.length || protocolFailure)
    );
  },
);
const restoreMinutes = combine([request, numberOf("TimeUntilRestore")], ([asked, minutes]) =>
  asked === "waitToRestore" ? minutes : null,
);

// biome-ignore format: one line for each field
export const protectionGroup = defineKind({
  id: "protectionGroup",
  path: "protection-groups",
  label: "APS pair",
  plural: "APS pairs",
  help: "Automatic protection switching: two Sonet or Sdh lines, of which one takes over when the other fails.",
  tier: "state",
  classes: ["aps"],
  fields: {
    ...section("State", {
      ...osiStates(),
      ...OSI_CONDITIONS,
      protected: metric(flag(isProtected, "Protected", "Whether the standby line could take over now.")),
      protocolFailure: flag(isOn("ProtocolFailureAlarm"), "APS protocol failure"),
      modeMismatch: flag(isOn("ModeMismatchAlarm"), "APS mode mismatch"),
      ...usage(textsOf("ApplicationFramerName")),
    }),
    ...section("Lines", {
      activeLine: tracked(metric(state("NearEndRxActiveLine", "Active line", LINES, "The one that this end receives from."))),
      workingLine: provisioned(link(portOf("WorkingLine"), "Working line")),
      protectionLine: provisioned(link(portOf("ProtectionLine"), "Protection line")),
      degradedLines: list("SdOnLines", "Signal degrade (SD) on"),
      mode: provisioned(state("Mode", "Mode", ["unidirectional", "bidirectional"], "Whether each end switches alone, or both together.")),
      revertive: provisioned(flag("Revertive", "Revertive", "Whether it returns to the working line once that has recovered.")),
    }),
    ...section("Switchovers", {
      switchovers: gauge("Switchovers", "Total switchovers"),
      switchoversPerMinute: metric(rate(events("Switchovers"), "Switchovers", "/min")),
      nearEndRequest: state(request, "Near-end request", REQUESTS.split(" "), "What this end sends in the K1 byte."),
      requestLine: state("NearEndRequestChannel", "Near-end request is for", LINES),
      farEndRequest: state("FarEndRequest", "Far-end request", REQUESTS.split(" ")),
      restoreMinutes: gauge(restoreMinutes, "Wait to restore", "min"),
    }),
  },
  dependsOn: combine([textOf("WorkingLine"), textOf("ProtectionLine")], (lines) => [...new Set(lines.flatMap(lineage))]),
  assess: (values) => {
    const [near, far] = [values.nearEndRequest, values.farEndRequest].map((asked) => UNPROTECTED[asked ?? ""]);
    const faults = [
      values.protected === false && values.operationalState === "enabled" && `Unprotected${values.activeLine ? `: running on the ${values.activeLine} line` : ""}`,
      near && `${near}${values.requestLine && near.startsWith("Signal") ? ` on the ${values.requestLine} line` : ""}`,
      far && `${far} at the far end`,
      ...(values.degradedLines ?? []).map((line) => `Signal degrade (SD) on the ${line} line`),
      values.protocolFailure && "APS protocol failure",
      values.modeMismatch && "APS mode mismatch with the far end",
    ];
    return withFaults(faults, assessOsi(values));
  },
});
