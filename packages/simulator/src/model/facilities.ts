import { isInUse } from "./ports.ts";
import { noise, pickAt } from "./random.ts";
import type { Port } from "./types.ts";

// What operators write into a port's Vendor and CommentText. The carriers are invented.

const CARRIERS = ["Boreal Telecom", "Northspan Fibre", "Trillium Longlines"];

/** The same number at both ends of a line. */
function facilityNumber(port: Port): number {
  const idOf = ({ card, number }: Port): number => (card.node.id * 16 + card.slot) * 8 + number;
  return Math.min(idOf(port), idOf(port.far ?? port));
}

export function carrierOf(port: Port): string {
  if (!isInUse(port)) return "";
  if (port.line.link?.satellite) return "Polaris Satcom";
  // The links of an IMA group come from one carrier, and the lines of an APS pair need not.
  const lead = port.line.medium === "ima" ? (port.line.ports[0] ?? port) : port;
  return pickAt(CARRIERS, noise(facilityNumber(lead), 0));
}

export function circuitIdOf(port: Port): string {
  if (!isInUse(port)) return "spare";
  return `${port.type.toUpperCase()}-${100_000 + Math.floor(noise(facilityNumber(port), 1) * 900_000)}`;
}
