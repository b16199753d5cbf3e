import type { Finding } from "../declare/kind.ts";
import { assessOsi, type OsiValues } from "./osi.ts";

export const FAILURE_CAUSES: Record<string, string> = {
  localBwLoss: "Released when its IMA group lost bandwidth",
  portDown: "Its port is down",
  notAdmitted: "Admission control refused it",
  appNotRegistered: "No service is using it",
  disabledByApp: "The service that uses it turned it off",
  bwReduced: "Running on less bandwidth than it booked",
  vpDown: "Its virtual path has a fault",
};

export const A_BIT_REASONS: Record<string, string> = {
  remoteUserSignaled: "the other side reports the circuit down",
  localLmiError: "LMI has failed on this interface",
  remoteLmiError: "LMI has failed on the far interface",
  localLinkDown: "this link is down",
  remoteLinkDown: "the far link is down",
  pvcDown: "the connection across the network is down",
  pvcSpvcDown: "the connection across the network is down",
  missingFromLmiReport: "the attached device does not list it",
  userNotAuthorized: "the user is not authorized",
  resourceNotAvailable: "the network lacks resources for it",
  dlciCollisionAtNni: "its number is already in use at an NNI",
};

type States<K extends string> = Record<K, string | null>;

interface CircuitValues extends OsiValues {
  troubled: boolean | null;
  atm: States<"failureCause" | "aisState" | "rdiState" | "loopbackState" | `${"link" | "switch"}LoopbackState`> | null;
  softPvc: States<"state" | "lastFailure"> | null;
  frameRelay: States<`aBit${"" | "Reason"}${"To" | "From"}Interface` | "troubledReason"> | null;
}

function inactiveBit(way: string, status: string | null, reason: string | null): string | false {
  const why = A_BIT_REASONS[reason ?? ""];
  return status === "inactive" && `A-bit ${way} is inactive${why ? `: ${why}` : ""}`;
}

function faultsOf({ atm, softPvc, frameRelay }: CircuitValues): string[] {
  const faults = [
    FAILURE_CAUSES[atm?.failureCause ?? ""],
    softPvc?.state === "inactive" && `Soft PVC is not set up${softPvc.lastFailure ? `. ${softPvc.lastFailure}` : ""}`,
    atm?.aisState === "bad" && "AIS: a fault upstream",
    atm?.rdiState === "bad" && "RDI: the far end is not receiving",
    atm?.loopbackState === "bad" && "Test cells do not come back from the far end",
    atm?.linkLoopbackState === "bad" && "Test cells sent out of the port do not come back",
    atm?.switchLoopbackState === "bad" && "Test cells sent into the network do not come back",
    frameRelay?.troubledReason === "notAdmitted" && FAILURE_CAUSES.notAdmitted,
    frameRelay && inactiveBit("sent", frameRelay.aBitToInterface, frameRelay.aBitReasonToInterface),
    frameRelay && inactiveBit("received", frameRelay.aBitFromInterface, frameRelay.aBitReasonFromInterface),
  ];
  return faults.filter((fault) => typeof fault === "string");
}

export function assessCircuit(values: CircuitValues): Finding[] {
  const faults = faultsOf(values);
  // The DLCIs of FrUni and FrNni have no `troubled` of their own, and a soft PVC's call does not count towards it.
  const troubled = (values.troubled ?? faults.length > 0) || values.softPvc?.state === "inactive";
  const findings = assessOsi(values, faults);
  if (!troubled || values.operationalState === "disabled") return findings;
  const reasons = faults.length > 0 ? faults : ["The switch marks it as troubled"];
  return [...findings, ...reasons.map((reason): Finding => ["troubled", reason])];
}
