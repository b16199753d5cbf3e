import { type Condition, DEFECTS, type Defect } from "./condition.ts";
import type { Line, Port, PortType } from "./types.ts";

const SERIAL_TYPES: readonly PortType[] = ["V35", "X21", "Hssi"];
/** Above this share of errored seconds, APS declares signal degrade. */
const SIGNAL_DEGRADE = 0.1;

/** A serial port has leads in place of line alarms, and gives no clock. */
export const isSerial = ({ type }: Port): boolean => SERIAL_TYPES.includes(type);

function isPowered({ card }: Port, { down }: Condition): boolean {
  return !down.has(card) && !down.has(card.node);
}

/** What is wrong with the signal that the port receives. A port that is locked sends AIS. */
export function defectOf(port: Port, condition: Condition): Defect | undefined {
  const { far, line } = port;
  if (far && (!isPowered(far, condition) || (line.link && condition.down.has(line.link)))) return "los";
  for (const defect of DEFECTS) if (condition[defect].has(port)) return defect;
  return far && condition.locked.has(far) ? "ais" : undefined;
}

export function isRunning(port: Port, condition: Condition): boolean {
  return isPowered(port, condition) && !condition.locked.has(port);
}

export function isReceiving(port: Port, condition: Condition): boolean {
  return isRunning(port, condition) && !defectOf(port, condition);
}

/** RAI: the far end reports that it receives no good signal. It arrives only over a direction that works. */
export function receivesRai(port: Port, condition: Condition): boolean {
  return isReceiving(port, condition) && port.far !== undefined && !isReceiving(port.far, condition);
}

/** Whether both directions work. */
export function carriesTraffic(port: Port, condition: Condition): boolean {
  return isReceiving(port, condition) && (!port.far || isReceiving(port.far, condition));
}

/** An IMA group or an APS pair works while one of its ports does. */
export function lineUp({ ports }: Line, condition: Condition): boolean {
  for (const port of ports) if (carriesTraffic(port, condition)) return true;
  return false;
}

/** The share of its bandwidth that a line has left. Only an IMA group loses a part. */
export function bandwidthShare(line: Line, condition: Condition): number {
  if (line.medium !== "ima") return Number(lineUp(line, condition));
  return line.ports.filter((port) => carriesTraffic(port, condition)).length / line.ports.length;
}

/** The share of seconds in which the port receives errors. */
export function erroredShare(port: Port, condition: Condition): number {
  return isReceiving(port, condition) ? (condition.errors.get(port) ?? 0) : 0;
}

export const isProtected = ({ medium, ports }: Line): boolean => medium !== "ima" && ports.length > 1;

export function isDegraded(port: Port, condition: Condition): boolean {
  return erroredShare(port, condition) >= SIGNAL_DEGRADE;
}

/** APS is bidirectional and revertive: both ends use the working line unless the protection line is better. */
export function isOnProtection({ ports: [working, protection] }: Line, condition: Condition): boolean {
  const quality = (port: Port): number => {
    if (!carriesTraffic(port, condition)) return 0;
    return isDegraded(port, condition) || (port.far && isDegraded(port.far, condition)) ? 1 : 2;
  };
  return working !== undefined && protection !== undefined && quality(protection) > quality(working);
}

export const isInUse = ({ line, channels }: Port): boolean => line.application !== undefined || channels.length > 0;
