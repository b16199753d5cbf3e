import { connectionName, framePortName, lineName, portName, trunkName } from "./names.ts";
import { framePortUp, isShrunk, portUp, trunkUp } from "./state.ts";
import type { AtmPort, FramePort, Moment, Trunk } from "./types.ts";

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

export function lineAlarm(trunk: Trunk, { condition }: Moment): Alarm | undefined {
  if (trunkUp(trunk, condition)) return undefined;
  const [component, comment] = [lineName(trunk.line), "No signal is being received. Check the line and the far end."];
  return { component, severity: "critical", type: "communications", cause: "lossOfSignal", code: "70115200", comment };
}

export function portAlarm(port: AtmPort, { condition, time }: Moment): Alarm | undefined {
  if (!portUp(port, condition)) return undefined;
  const shared = { component: portName(port), type: "qualityOfService" };
  if (isShrunk(port.trunk, condition)) {
    const comment = "Two of the eight links of the IMA group are down. Elastic connections have been reduced.";
    return { ...shared, severity: "major", cause: "bandwidthReduced", code: "70391100", comment };
  }
  const refused = port.bearer.connections.find(({ admitted, circuit }) => !admitted && circuit.createdAt <= time);
  if (!refused) return undefined;
  const comment = `${connectionName(refused)} was not admitted: its pool has too little bandwidth left.`;
  return { ...shared, severity: "minor", cause: "atOrNearCapacity", code: "70391000", comment };
}

export function framePortAlarm(port: FramePort, { condition }: Moment): Alarm | undefined {
  if (framePortUp(port, condition)) return undefined;
  const [component, comment] = [framePortName(port), "LMI has failed: the attached device has stopped polling."];
  return {
    component,
    severity: "major",
    type: "communications",
    cause: "commProtocolError",
    code: "70071000",
    comment,
  };
}

/** The alarms that stand on a node, causes before their symptoms. */
export function alarmsOf(at: Moment): Alarm[] {
  const { trunks, atmPorts, framePorts } = at.node;
  return [
    ...trunks.flatMap((trunk) => [lineAlarm(trunk, at), trunkAlarm(trunk, at)]),
    ...atmPorts.map((port) => portAlarm(port, at)),
    ...framePorts.map((port) => framePortAlarm(port, at)),
  ].filter((alarm) => alarm !== undefined);
}
