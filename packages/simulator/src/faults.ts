import { type ConditionKind, DEFECTS, SHELF_FAULTS, type ShelfFault } from "./model/condition.ts";
import { cardName, portName } from "./model/names.ts";
import { isInUse } from "./model/ports.ts";
import type { Link, Node, Port } from "./model/types.ts";

export const PORT_FAULTS = [...DEFECTS, "errors", "locked"] as const;
export type PortFault = (typeof PORT_FAULTS)[number];

/** The share of seconds that are errored on a port that is made to err. */
const ERRORED_SHARE = 0.4;

/** With none of these, a trunk's line is cut in both directions and a node is powered off. */
export interface FaultOptions {
  /** A port fault for a trunk or a port (default `los`), a shelf fault for a node. */
  fault?: PortFault | ShelfFault;
  /** For a trunk: the node that receives the fault, by default its first. The other one receives RAI. */
  at?: string;
  /** For a node: one of its ports or cards, such as `Lp/2 DS3/0` or `Shelf Card/2`. */
  component?: string;
}

/** One entry of the network's condition. */
export interface Fault {
  kind: ConditionKind;
  target: object;
  value?: number;
}

/** The caller asked for a fault that its target cannot have. */
export class FaultError extends Error {}

const isOneOf = <Item extends string>(items: readonly Item[], text: string): text is Item =>
  items.some((item) => item === text);
const sameName = (one: string, other: string): boolean => one.toUpperCase() === other.toUpperCase();

function portFaults(ports: readonly Port[], fault: string): Fault[] {
  if (!isOneOf(PORT_FAULTS, fault)) throw new FaultError(`A line's fault is one of ${PORT_FAULTS.join(", ")}`);
  return ports.map((target) => ({ kind: fault, target, value: fault === "errors" ? ERRORED_SHARE : undefined }));
}

function linkFaults(link: Link, { fault, at }: FaultOptions): Fault[] {
  if (!fault && !at) return [{ kind: "down", target: link }];
  const end = link.ends.find(({ node }) => !at || sameName(node.name, at));
  if (!end) throw new FaultError(`The trunk ${link.id} does not end at ${at}`);
  return portFaults(end.line.ports, fault ?? "los");
}

function nodeFaults(node: Node, { fault, component }: FaultOptions): Fault[] {
  if (component) {
    const card = node.cards.find((each) => each.medium && sameName(cardName(each), component));
    if (card) return [{ kind: "down", target: card }];
    const port = node.cards.flatMap(({ ports }) => ports).find((each) => sameName(portName(each), component));
    if (!port) throw new FaultError(`${node.name} has no port or function processor ${component}`);
    return portFaults([port], fault ?? "los");
  }
  if (fault && !isOneOf(SHELF_FAULTS, fault))
    throw new FaultError(`A node's fault is one of ${SHELF_FAULTS.join(", ")}`);
  if (fault === "spare" && node.spareSlot === undefined) throw new FaultError(`${node.name} has no spare card`);
  if (fault === "clock" && node.clockReferences.length === 0)
    throw new FaultError(`${node.name} has no clock reference`);
  return [{ kind: fault ?? "down", target: node }];
}

export function faultsFor(target: Node | Link, options: FaultOptions): Fault[] {
  return "ends" in target ? linkFaults(target, options) : nodeFaults(target, options);
}

/** Every fault that the target can have, short of being cut or off. A trunk's ports belong to the trunk. */
export function partialFaults(target: Node | Link): Fault[] {
  const onPorts = (ports: Port[]): Fault[] => PORT_FAULTS.flatMap((fault) => portFaults(ports, fault));
  if ("ends" in target) return onPorts(target.ends.flatMap(({ line }) => line.ports));
  return [
    ...SHELF_FAULTS.map((kind) => ({ kind, target })),
    ...target.cards.map((card) => ({ kind: "down" as const, target: card })),
    ...onPorts(target.cards.flatMap(({ ports }) => ports.filter((port) => !port.far && isInUse(port)))),
  ];
}
