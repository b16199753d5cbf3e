import { imaLinkName } from "../model/names.ts";
import type { Card, Channel, Line, Medium, Node, Port, PortType } from "../model/types.ts";
import { sum } from "../model/units.ts";

/** Payload rates, and the lines on a card. An IMA group takes all eight DS1s of its card. */
const MEDIA: Record<Medium, { type: PortType; bps: number; lines: number }> = {
  oc3: { type: "Sonet", bps: 149_760_000, lines: 3 },
  stm1: { type: "Sdh", bps: 149_760_000, lines: 3 },
  ds3Atm: { type: "DS3", bps: 40_704_000, lines: 3 },
  e3Atm: { type: "E3", bps: 33_920_000, lines: 3 },
  jt2Atm: { type: "JT2", bps: 6_144_000, lines: 2 },
  ima: { type: "DS1", bps: 12_180_672, lines: 1 },
  ds3: { type: "DS3", bps: 44_210_000, lines: 1 },
  ds1: { type: "DS1", bps: 1_536_000, lines: 4 },
  e1: { type: "E1", bps: 1_984_000, lines: 4 },
  v35: { type: "V35", bps: 2_048_000, lines: 8 },
  x21: { type: "X21", bps: 2_048_000, lines: 8 },
  hssi: { type: "Hssi", bps: 45_000_000, lines: 1 },
};
const IMA_LINKS = 8;
const TIMESLOT_BPS = 64_000;

const cardWithRoom = ({ cards }: Node, medium: Medium): Card | undefined =>
  cards.find((card) => card.medium === medium && card.lines.length < MEDIA[medium].lines);

export function hasRoomFor(node: Node, medium: Medium): boolean {
  return node.cards.length < node.model.slots || cardWithRoom(node, medium) !== undefined;
}

export function addLine(node: Node, medium: Medium): Line {
  if (!hasRoomFor(node, medium)) throw new RangeError(`The shelf of ${node.name} has no room for more`);
  const { type, bps } = MEDIA[medium];
  const card = cardWithRoom(node, medium) ?? { node, slot: node.cards.length, medium, lines: [], ports: [] };
  node.cards[card.slot] = card;
  const line: Line = { card, number: card.slot * 10 + card.lines.length, medium, bps, ports: [] };
  card.lines.push(line);
  for (let count = medium === "ima" ? IMA_LINKS : 1; count > 0; count--) {
    const port: Port = { card, type, number: card.ports.length, line, channels: [] };
    if (medium === "ima") {
      port.channels.push({ port, number: 0, firstTimeslot: 1, timeslots: 24, application: imaLinkName(port) });
    }
    card.ports.push(port);
    line.ports.push(port);
  }
  return line;
}

/** Joins the ports of two lines, one to one. */
export function connectLines(near: Line, far: Line): void {
  for (const [position, port] of near.ports.entries()) {
    port.far = far.ports[position];
    if (port.far) port.far.far = port;
  }
}

/** Makes an APS pair of a line, with a second port. */
export function addProtectionPort(line: Line): void {
  for (const port of addLine(line.card.node, line.medium).ports.splice(0)) {
    port.line = line;
    line.ports.push(port);
  }
}

/** Takes timeslots on the first DS1 or E1 that has enough left. */
export function addChannel(node: Node, medium: "ds1" | "e1", bps: number, application: string): Channel {
  const timeslots = Math.ceil(bps / TIMESLOT_BPS);
  const used = ({ channels }: Port): number => sum(channels, (channel) => channel.timeslots);
  const fitted = node.cards.flatMap((card) => (card.medium === medium ? card.ports : []));
  const port =
    fitted.find((each) => (used(each) + timeslots) * TIMESLOT_BPS <= each.line.bps) ?? addLine(node, medium).ports[0];
  if (!port) throw new Error(`A ${medium} line has no port`);
  const channel = { port, number: port.channels.length, firstTimeslot: used(port) + 1, timeslots, application };
  port.channels.push(channel);
  return channel;
}
