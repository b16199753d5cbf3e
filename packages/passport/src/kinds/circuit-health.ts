import type { Finding } from "../declare/kind.ts";
import { assessOsi, type OsiValues } from "./osi.ts";

export const FAILURE_CAUSES: Record<string, string> = {
  localBwLoss: "Released: IMA bandwidth loss",
  portDown: "Port down",
  notAdmitted: "Rejected by CAC",
  appNotRegistered: "No application registered",
  disabledByApp: "Disabled by its application",
  bwReduced: "Bandwidth reduced: running below its booked rate",
  vpDown: "VP down",
};

export const A_BIT_REASONS: Record<string, string> = {
  remoteUserSignaled: "signalled by the remote user",
  localLmiError: "local LMI error",
  remoteLmiError: "remote LMI error",
  localLinkDown: "local link down",
  remoteLinkDown: "remote link down",
  pvcDown: "PVC down",
  pvcSpvcDown: "PVC or SPVC down",
  missingFromLmiReport: "missing from the LMI report",
  userNotAuthorized: "user not authorized",
  resourceNotAvailable: "resource not available",
  dlciCollisionAtNni: "DLCI collision at an NNI",
};

type States<K extends string> = Record<K, string | null>;

interface CircuitValues extends OsiValues {
  troubled: boolean | null;
  atm: States<"failureCause" | "aisState" | "rdiState" | "loopbackState" | `${"link" | "switch"}LoopbackState`> | null;
  softPvc: States<"state" | "lastFailure"> | null;
  frameRelay:
    | (States<`aBit${"" | "Reason"}${"To" | "From"}Interface` | "troubledReason"> & { loopback: boolean | null })
    | null;
}

function inactiveBit(direction: string, status: string | null, reason: string | null): string | false {
  const why = A_BIT_REASONS[reason ?? ""];
  return status === "inactive" && `A-bit inactive (${direction})${why ? `: ${why}` : ""}`;
}

function faultsOf({ atm, softPvc, frameRelay }: CircuitValues): string[] {
  const faults = [
    FAILURE_CAUSES[atm?.failureCause ?? ""],
    softPvc?.state === "inactive" && `Soft PVC down${softPvc.lastFailure ? `. ${softPvc.lastFailure}` : ""}`,
    atm?.aisState === "bad" && "AIS received: fault upstream",
    atm?.rdiState === "bad" && "RDI received: far end not receiving",
    atm?.loopbackState === "bad" && "OAM loopback failed (end to end)",
    atm?.linkLoopbackState === "bad" && "OAM loopback failed (link side)",
    atm?.switchLoopbackState === "bad" && "OAM loopback failed (switch side)",
    frameRelay?.loopback && "DLCI in loopback: it carries no user traffic",
    frameRelay?.troubledReason === "notAdmitted" && FAILURE_CAUSES.notAdmitted,
    frameRelay && inactiveBit("sent", frameRelay.aBitToInterface, frameRelay.aBitReasonToInterface),
    frameRelay && inactiveBit("received", frameRelay.aBitFromInterface, frameRelay.aBitReasonFromInterface),
  ];
  return faults.filter((fault) => typeof fault === "string");
}

export function assessCircuit(values: CircuitValues): Finding[] {
  const faults = faultsOf(values);
  // The DLCIs of FrUni and FrNni have no `troubled` of their own. A Vcc's counts OAM faults only.
  const troubled =
    (values.troubled ?? faults.length > 0) ||
    values.softPvc?.state === "inactive" ||
    FAILURE_CAUSES[values.atm?.failureCause ?? ""] !== undefined;
  const findings = assessOsi(values, faults);
  if (!troubled || values.operationalState === "disabled") return findings;
  const reasons = faults.length > 0 ? faults : ["Marked as troubled by the switch"];
  return [...findings, ...reasons.map((reason): Finding => ["troubled", reason])];
}
