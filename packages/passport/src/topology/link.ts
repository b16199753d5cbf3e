import { type BaseReading, HEALTHS, isCurrent, valueAt } from "../kinds/index.ts";
import type { LinkEnd, PnniLink, PolledSwitch } from "./types.ts";

/** A polled switch under its id on the map. */
export interface Site extends PolledSwitch {
  nodeId: string;
  /** What its neighbours call it. Unlike `nodeId`, two sites can share it. */
  knownAs: string;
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

export function readEnd(site: Site, reading: BaseReading, utilizationPercent: number | null): LinkEnd {
  const { name, health, reasons, stale, readAt } = reading;
  return {
    ...unreadEnd(site.nodeId, name, utilizationPercent),
    switchId: site.switchId,
    health,
    reasons,
    stale,
    readAt,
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
