import type { Defect } from "./condition.ts";
import { apsName, atmPortName, cardName, connectionName, framePortName, portName, trunkName } from "./names.ts";
import {
  bandwidthShare,
  defectOf,
  isInUse,
  isOnProtection,
  isProtected,
  isRunning,
  isSerial,
  lineUp,
  receivesRai,
} from "./ports.ts";
import { atmPortUp, framePortUp, isShrunk, trunkUp } from "./state.ts";
import type { AtmPort, FramePort, Line, Moment, Port, Trunk } from "./types.ts";

export interface Alarm {
  component: string;
  severity: "critical" | "major" | "minor" | "warning";
  type: string;
  cause: string;
  /** In the style of the vendor's fault codes, but not taken from its manuals. */
  code: string;
  comment: string;
}

export function trunkAlarm(trunk: Trunk, { condition }: Moment): Alarm | undefined {
  if (trunkUp(trunk, condition)) return undefined;
  const comment = `The trunk to ${trunk.far.node.name} is out of service.`;
  const cause = "underlyingResourceUnavail";
  return {
    component: trunkName(trunk),
    severity: "critical",
    type: "communications",
    cause,
    code: "70050100",
    comment,
  };
}

type AlarmText = Omit<Alarm, "component" | "type">;

// biome-ignore format: a table
const LINE_ALARMS: Record<Defect | "rai" | "leads", AlarmText> = {
  los: { severity: "critical", cause: "lossOfSignal", code: "70115200", comment: "LOS: no signal is being received. Check the line and the far end." },
  lof: { severity: "critical", cause: "lossOfFrame", code: "70115201", comment: "LOF: the received signal has no valid framing." },
  ais: { severity: "critical", cause: "remoteTransmissionError", code: "70115202", comment: "AIS: equipment further up the line reports a failure." },
  rai: { severity: "minor", cause: "remoteTransmissionError", code: "70115203", comment: "RAI: the far end does not receive this port's signal." },
  leads: { severity: "critical", cause: "lossOfSignal", code: "70112000", comment: "The attached equipment has dropped its leads." },
};

export function portAlarm(port: Port, { condition }: Moment): Alarm | undefined {
  if (!isInUse(port) || !isRunning(port, condition)) return undefined;
  const defect = defectOf(port, condition);
  const alarm = isSerial(port) ? defect && "leads" : (defect ?? (receivesRai(port, condition) ? "rai" : undefined));
  return alarm && { component: portName(port), type: "communications", ...LINE_ALARMS[alarm] };
}

export function apsAlarm(line: Line, { condition }: Moment): Alarm | undefined {
  if (!isProtected(line) || !isOnProtection(line, condition)) return undefined;
  const [component, comment] = [apsName(line), "APS has switched to the protection line."];
  return { component, severity: "minor", type: "communications", cause: "degradedSignal", code: "70115270", comment };
}

function equipmentAlarms({ node, condition }: Moment): Alarm[] {
  const alarm = (component: string, cause: string, code: string, comment: string): Alarm => ({
    component,
    severity: "major",
    type: "equipment",
    cause,
    code,
    comment,
  });
  const failedCards = node.cards.filter((card) => condition.down.has(card));
  return [
    ...failedCards.map(
      (card): Alarm => ({
        ...alarm(cardName(card), "processorProblem", "70120100", "The card does not respond."),
        severity: "critical",
      }),
    ),
    condition.power.has(node) && alarm("Shelf", "powerProblem", "70120050", "A power converter has failed."),
    condition.cooling.has(node) && alarm("Shelf", "equipmentFailure", "70120051", "The cooling unit has failed."),
    condition.fabric.has(node) &&
      alarm("Shelf", "equipmentFailure", "70020002", "The backplane has lost its redundancy."),
  ].filter((each) => each !== false);
}

export function atmPortAlarm(port: AtmPort, { condition, time }: Moment): Alarm | undefined {
  if (!atmPortUp(port, condition)) return undefined;
  const shared = { component: atmPortName(port), type: "qualityOfService" };
  if (isShrunk(port.trunk, condition)) {
    const links = port.line.ports.length;
    const left = links * bandwidthShare(port.line, condition);
    const comment = `The IMA group has ${left} of its ${links} links left. Elastic connections have been reduced.`;
    return { ...shared, severity: "major", cause: "bandwidthReduced", code: "70391100", comment };
  }
  const refused = port.bearer.connections.find(({ admitted, circuit }) => !admitted && circuit.createdAt <= time);
  if (!refused) return undefined;
  const comment = `${connectionName(refused)} was rejected by CAC: insufficient pool bandwidth.`;
  return { ...shared, severity: "minor", cause: "atOrNearCapacity", code: "70391000", comment };
}

export function framePortAlarm(port: FramePort, { condition }: Moment): Alarm | undefined {
  if (framePortUp(port, condition) || !lineUp(port.line, condition)) return undefined;
  const [component, comment] = [framePortName(port), "LMI timeout: the attached device has stopped polling."];
  return {
    component,
    severity: "major",
    type: "communications",
    cause: "commProtocolError",
    code: "70071000",
    comment,
  };
}

/** A node's active alarms, causes before their symptoms. */
export function alarmsOf(at: Moment): Alarm[] {
  const { cards, trunks, atmPorts, framePorts } = at.node;
  return [
    ...equipmentAlarms(at),
    ...cards.flatMap(({ ports }) => ports.map((port) => portAlarm(port, at))),
    ...trunks.flatMap((trunk) => [apsAlarm(trunk.line, at), trunkAlarm(trunk, at)]),
    ...atmPorts.map((port) => atmPortAlarm(port, at)),
    ...framePorts.map((port) => framePortAlarm(port, at)),
  ].filter((alarm) => alarm !== undefined);
}
