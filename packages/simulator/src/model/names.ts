import { isProtected } from "./ports.ts";
import type {
  AtmPort,
  Bearer,
  Card,
  Channel,
  Connection,
  Dlci,
  EndPoint,
  FramePort,
  Line,
  Node,
  PorsEnd,
  Port,
  Trunk,
} from "./types.ts";

export const cardName = ({ slot }: Pick<Card, "slot">): string => `Shelf Card/${slot}`;
export const portName = ({ card, type, number }: Port): string => `Lp/${card.slot} ${type}/${number}`;
export const channelName = ({ port, number }: Channel): string => `${portName(port)} Chan/${number}`;
export const imaName = ({ card }: Line): string => `Lp/${card.slot} Ima/0`;
export const imaLinkName = ({ line, number }: Port): string => `${imaName(line)} Lk/${number}`;
export const apsName = ({ number }: Line): string => `Aps/${number}`;

/** What an interface or a framer links to. */
export function lineName(line: Line): string {
  const [port] = line.ports;
  if (!port || line.medium === "ima") return imaName(line);
  if (isProtected(line)) return apsName(line);
  return port.type === "Sonet" || port.type === "Sdh" ? `${portName(port)} Path/0` : portName(port);
}

export function porsEndName({ connection: { service }, group, number }: PorsEnd): string {
  return service === "Ep" ? `McsMgr DprsMcsEpG/${group} Ep/${number}` : `${service}/${number}`;
}

export const trunkName = ({ line }: Pick<Trunk, "line">): string => `Trk/${line.number}`;
export const atmPortName = ({ line }: AtmPort): string => `AtmIf/${line.number}`;
export const framePortName = ({ service, line }: FramePort): string => `${service}/${line.number}`;
export const dlciName = ({ port, number }: Pick<Dlci, "port" | "number">): string =>
  `${framePortName(port)} Dlci/${number}`;
export const endPointName = ({ group, number }: Pick<EndPoint, "group" | "number">): string =>
  `McsMgr Frf5EpG/${group} Ep/${number}`;

export function bearerName({ port, path }: Bearer): string {
  return path ? connectionName(path) : atmPortName(port);
}

export function connectionName({ bearer, level, vpi, vci }: Connection): string {
  if (level !== "vcc") return `${bearerName(bearer)} ${level === "vpc" ? "Vpc" : "Vpt"}/${vpi}`;
  return `${bearerName(bearer)} Vcc/${bearer.path ? vci : `${vpi}.${vci}`}`;
}

/** As switches write a component of another node, or one in an alarm. */
export function globalName(node: Node, component: string): string {
  return `EM/${node.name} ${component.toUpperCase()}`;
}

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, "0");

/** Thirteen octets in the DCC format for Canada. The first ten are the peer group's. */
const PEER_GROUP_PREFIX = "39124F80000000000001";
export const PNNI_LEVEL = 80;
export const nodePrefix = (node: Node): string => PEER_GROUP_PREFIX + hex(node.id, 6);
export const atmAddress = (node: Node, endSystem: number): string =>
  `${nodePrefix(node)}0020480D${hex(endSystem, 4)}00`;
export const pnniNodeId = (node: Node): string => `${hex(PNNI_LEVEL, 2)}A0${atmAddress(node, 0)}`;
export const peerGroupId = (): string => `${hex(PNNI_LEVEL, 2)}${PEER_GROUP_PREFIX}000000`;
