import type { Directory } from "../trace/directory.ts";
import { find } from "../trace/network.ts";
import type { Placed } from "../trace/types.ts";
import { type Diagnosis, diagnose, type LineEnd, type UnreadEnd } from "./diagnosis.ts";
import { beneath, facingInterface, isOut, type Layer, levelOf, stackUnder } from "./layers.ts";

type Port = Placed<"port">;

/** One physical line, between two ports. */
export interface Line {
  near: Port;
  far: Port | null;
  farNode: string;
  diagnosis: Diagnosis;
}

export interface LineContext {
  network: Directory;
  isStale(port: Port): boolean;
}

const isFaulty = ({ reading }: Layer): boolean => reading.health !== "up";

/** One port for each line of a stack. A tributary gives way to its DS3 while that is at fault. */
function portsOf(stack: readonly Layer[]): Port[] {
  const lowestUser = stack.findLast((layer) => levelOf(layer) !== "port" && layer.kind !== "card");
  return (lowestUser ? beneath(lowestUser) : stack.slice(0, 1))
    .map(
      (port) =>
        beneath(port).find((parent) => parent.kind === "port" && (isOut(parent) || parent.reading.alarms?.length)) ??
        port,
    )
    .filter((port) => port.kind === "port");
}

function lineEndOf({ on, reading }: Port): LineEnd {
  const cards = (reading.dependsOn ?? []).flatMap((name) => find(on, "card", name) ?? []);
  const cardDown = reading.health === "down" && cards.length > 0 && cards.every(isOut);
  return {
    node: on.nodeName,
    alarms: reading.alarms ?? [],
    ownFault: reading.health === "locked" ? "locked" : cardDown ? "cardDown" : null,
    down: reading.health === "down",
    errored: (reading.erroredSecondsPercent ?? 0) > 0,
  };
}

/** The links of an IMA group need not be numbered alike at both ends, so a lone fault at each end is taken as one. */
function facingPort(near: Port, nearPorts: readonly Port[], farPorts: readonly Port[]): Port | undefined {
  const [nearFaults, farFaults] = [nearPorts.filter(isFaulty), farPorts.filter(isFaulty)];
  if (nearFaults.length === 1 && farFaults.length === 1) {
    if (near === nearFaults[0]) return farFaults[0];
    return farPorts.filter((port) => !isFaulty(port))[nearPorts.filter((port) => !isFaulty(port)).indexOf(near)];
  }
  return nearPorts.length === farPorts.length ? farPorts[nearPorts.indexOf(near)] : undefined;
}

function linesFrom({ network, isStale }: LineContext, stack: readonly Layer[], farStack: readonly Layer[]): Line[] {
  // An ATM trunk may be relayed by other switches, and then its two ends are on different lines.
  const facing = facingInterface(network, stack);
  const farLayers = facing ? stackUnder(facing) : farStack;
  const [nearPorts, farPorts] = [portsOf(stack), portsOf(farLayers)];
  const [top] = stack;
  const farNode = farLayers[0]?.on.nodeName ?? (top?.kind === "trunk" ? top.reading.remoteNode : null) ?? "the far end";
  return nearPorts.map((near) => {
    const far = facingPort(near, nearPorts, farPorts) ?? null;
    const unread = (port: Port | null, node: string): UnreadEnd => ({ node, unread: port ? "silent" : "notPolled" });
    // Old alarms say nothing about the line now, so the end that answers is the one to reason from.
    if (far && isStale(near) && !isStale(far))
      return {
        near: far,
        far: near,
        farNode: near.on.nodeName,
        diagnosis: diagnose(lineEndOf(far), unread(near, near.on.nodeName)),
      };
    const farEnd = far && (!isStale(far) || isStale(near)) ? lineEndOf(far) : unread(far, farNode);
    return { near, far, farNode, diagnosis: diagnose(lineEndOf(near), farEnd) };
  });
}

const severityOf = ({ diagnosis: { directions, party } }: Line): number =>
  directions.some(({ state }) => state === "broken") ? 2 : Number(party !== null);

/** The lines under two facing stacks, each once, worst first. */
export function linesBetween(context: LineContext, near: readonly Layer[], far: readonly Layer[]): Line[] {
  const lines: Line[] = [];
  for (const line of [...linesFrom(context, near, far), ...linesFrom(context, far, near)]) {
    const isKnown = lines.some((known) => [known.near.reading, known.far?.reading].includes(line.near.reading));
    if (!isKnown) lines.push(line);
  }
  return lines.sort((a, b) => severityOf(b) - severityOf(a));
}
