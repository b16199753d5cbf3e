import { flag, list, provisioned, state, type ValueField } from "../declare/fields.ts";
import { type Finding, judge } from "../declare/kind.ts";
import type { Health } from "./types.ts";

type OsiStates = Record<"adminState" | "operationalState", ValueField<string>>;

// biome-ignore format: one line for each field
export function osiStates(subcomponent = ""): OsiStates {
  return {
    adminState: provisioned(state(`${subcomponent}AdminState`, "Administrative state", ["locked", "unlocked", "shuttingDown"], "Locked: taken out of service by an operator.")),
    operationalState: state(`${subcomponent}OperationalState`, "Operational state", ["disabled", "enabled"], "Whether it is able to run."),
  };
}

// biome-ignore format: one line for each field
export const OSI_CONDITIONS = {
  availabilityStatus: list("AvailabilityStatus", "Availability status", "What keeps it from full service."),
  alarmStatus: list("AlarmStatus", "Alarm status", "Severities of the alarms that the switch holds against it."),
  unknownStatus: flag("UnknownStatus", "Unknown status", "The switch itself cannot tell the state."),
};

// biome-ignore format: one line for each field
export const OSI_STATUS = {
  ...osiStates(),
  usageState: state("UsageState", "Usage state", ["idle", "active", "busy"], "Idle has no users; busy has room for no more."),
  ...OSI_CONDITIONS,
};

export interface OsiValues {
  adminState: string | null;
  operationalState: string | null;
  availabilityStatus?: string[] | null;
  alarmStatus?: string[] | null;
  unknownStatus?: boolean | null;
  port?: string | null;
  atmConnection?: string | null;
}

/** Stands until the layer that failed is known: see `linkLayers`. */
export const DEPENDENCY_DOWN = "Dependency down";

export const DEGRADED = "Degraded";

const UNAVAILABLE = new Map([
  ["inTest", "Under test"],
  ["failed", "Failed: internal fault"],
  ["powerOff", "Powered off"],
  ["offLine", "Off line"],
  ["offDuty", "Off duty by schedule"],
  ["dependency", DEPENDENCY_DOWN],
  ["notInstalled", "Not installed"],
]);

const ALARMS = new Map([
  ["underRepair", "Under repair"],
  ["critical", "Alarm status: critical"],
  ["major", "Alarm status: major"],
  ["minor", "Alarm status: minor"],
]);

/** The switch does not say which dependency failed, but what carries the component is the place to look. */
function unavailableBecause(status: string, { port, atmConnection }: OsiValues): string | undefined {
  const carrier = port ?? atmConnection;
  return status === "dependency" && carrier ? `${DEPENDENCY_DOWN}: check ${carrier}` : UNAVAILABLE.get(status);
}

/** `causes` say why it is disabled, where the kind knows more than the OSI status does. */
export function assessOsi(values: OsiValues, causes: readonly (string | null | undefined | false)[] = []): Finding[] {
  const { adminState, operationalState } = values;
  const availability = values.availabilityStatus ?? [];
  const findings: Finding[] = [
    values.unknownStatus && ["unknown", "Unknown status reported by the switch"],
    adminState === "locked" && ["locked", "Locked by an operator"],
    adminState === "shuttingDown" && ["troubled", "Shutting down: no new traffic accepted"],
    availability.includes("degraded") && ["troubled", DEGRADED],
  ];
  if (operationalState === "disabled") {
    // Beside a known cause, "failed" adds nothing, and would point at the card when the line is cut.
    const statuses = causes.some(Boolean) ? availability.filter((status) => status !== "failed") : availability;
    const reasons = [...causes, ...statuses.map((status) => unavailableBecause(status, values))];
    for (const reason of reasons) if (reason) findings.push(["down", reason]);
    if (!reasons.some(Boolean)) findings.push(["down", "Out of service"]);
  } else if (operationalState !== "enabled" && adminState !== "locked") {
    findings.push([
      "unknown",
      operationalState ? `Unrecognized operational state ${operationalState}` : "Operational state not read",
    ]);
  }
  for (const alarm of values.alarmStatus ?? []) {
    // The switch raises an alarm for whatever goes down, so that alarm says nothing more.
    if (operationalState !== "disabled" || alarm === "underRepair")
      findings.push(["troubled", ALARMS.get(alarm) ?? "Alarm outstanding"]);
  }
  return findings;
}

/** Puts a kind's own faults before its OSI findings, of which "Degraded" and a minor alarm only repeat them. */
export function withFaults(faults: readonly (string | null | undefined | false)[], status: Finding[]): Finding[] {
  const named = faults.flatMap((fault): Finding[] => (fault ? [["troubled", fault]] : []));
  const isEcho = (finding: Finding): boolean =>
    Boolean(finding && [DEGRADED, ALARMS.get("minor")].includes(finding[1]));
  return named.length > 0 ? [...named, ...status.filter((finding) => !isEcho(finding))] : status;
}

/** The health of a subcomponent of which only the two states are read. */
export function healthOfStates(adminState: string | null, operationalState: string | null): Health {
  return judge(assessOsi({ adminState, operationalState })).health;
}
