import { type BaseReading, HEALTHS, isCurrent, valueAt } from "../kinds/index.ts";
import type { GraphLink, LinkEnd, PnniLink, PolledSwitch } from "./types.ts";

/** A polled switch under its id on the map. */
export interface Site extends PolledSwitch {
  nodeId: string;
  /** What its neighbours call it. Unlike `nodeId`, two sites can share it. */
  knownAs: string;
}

/** Two ends that have been paired, or one that has no partner. */
export interface Wire {
  sites: Site[];
  /** From its sites' readings as they are now. */
  link(): GraphLink;
}

/** The new reading of a component, which is as a rule at the same position. One that has gone stays, as stale. */
export function latest<Reading extends BaseReading>(
  readings: readonly Reading[],
  known: Reading,
  position: number,
): Reading {
  const found = readings[position];
  if (found?.name === known.name) return found;
  return readings.find(({ name }) => name === known.name) ?? { ...known, stale: true, heldFields: undefined };
}

export function currentNumber(reading: BaseReading | null | undefined, key: string): number | null {
  const value = reading && isCurrent(reading, key) ? valueAt(reading, key) : null;
  return typeof value === "number" ? value : null;
}

/** What leaves one end arrives at the other, so either can measure it. */
export function loadBetween(from: BaseReading | null | undefined, to: BaseReading | null | undefined): number | null {
  return currentNumber(from, "txUtilizationPercent") ?? currentNumber(to, "rxUtilizationPercent");
}

export function unreadEnd(nodeId: string | null, name: string | null, utilizationPercent: number | null): LinkEnd {
  return {
    nodeId,
    switchId: null,
    name,
    label: null,
    health: null,
    reasons: [],
    stale: false,
    readAt: null,
    speedBps: null,
    utilizationPercent,
    reservedPercent: null,
    cost: null,
    roundTripDelayMs: null,
  };
}

type Figures = Pick<LinkEnd, "speedBps" | "utilizationPercent" | "reservedPercent" | "cost" | "roundTripDelayMs">;

export function readEnd({ nodeId, switchId, labels }: Site, reading: BaseReading, figures: Figures): LinkEnd {
  const { name, health, reasons, stale, readAt } = reading;
  // Written out, because a large network makes thousands of these a second and a spread is several times slower.
  return {
    nodeId,
    switchId,
    name,
    label: labels?.size ? (labels.get(name.toLowerCase())?.label ?? null) : null,
    health,
    reasons,
    stale,
    readAt,
    speedBps: figures.speedBps,
    utilizationPercent: figures.utilizationPercent,
    reservedPercent: figures.reservedPercent,
    cost: figures.cost,
    roundTripDelayMs: figures.roundTripDelayMs,
  };
}

export function linkState(
  site: Site,
  near: BaseReading,
  far: BaseReading | undefined,
): Pick<PnniLink, "id" | "health" | "since" | "sinceKnown" | "stale"> {
  const rank = (reading: BaseReading): number => 2 * HEALTHS.indexOf(reading.health) + Number(reading.stale);
  const farDecides = far && (rank(far) < rank(near) || (rank(far) === rank(near) && far.since < near.since));
  const { health, since, sinceKnown, stale } = farDecides ? far : near;
  return { id: `${site.nodeId}:${near.name}`, health, since, sinceKnown, stale };
}
