import { HEALTHS, type Health } from "../kinds/types.ts";
import { failedCarrierOf, firstBroken } from "../trace/faults.ts";
import { find } from "../trace/network.ts";
import type { Placed, Stop } from "../trace/types.ts";
import { ownHops } from "./layout.ts";
import type { Hop, HopKind, RememberedService, ServiceSwitch } from "./types.ts";

export type SwitchFinder = (switchId: string) => ServiceSwitch | undefined;

export interface Condition {
  health: Health;
  /** The hop, or the layer beneath one, that explains the health. Null while it is up. */
  cause: Placed | null;
  /** Its route has failed, and it has not been read since: the network may have rerouted it. */
  unconfirmed: boolean;
  hops: Placed<HopKind>[];
}

export function placedHops(hops: readonly Hop[], switchOf: SwitchFinder): Placed<HopKind>[] {
  return hops.flatMap(({ switchId, kind, name }) => {
    const on = switchOf(switchId);
    return (on && find(on, kind, name)) ?? [];
  });
}

/** The switch leaves a circuit enabled in these states, though it passes no traffic. */
function carriesNothing(stop: Stop): boolean {
  if (stop.kind !== "circuit" || stop.reading.health !== "troubled") return stop.reading.health === "down";
  const { atm, softPvc, frameRelay } = stop.reading;
  return (
    softPvc?.state === "inactive" ||
    atm?.aisState === "bad" ||
    frameRelay?.troubledReason === "notAdmitted" ||
    frameRelay?.aBitToInterface === "inactive" ||
    frameRelay?.aBitFromInterface === "inactive"
  );
}

const rank = ({ reading }: Placed): number => HEALTHS.indexOf(reading.health);

function worstOf(hops: readonly Placed[]): Omit<Condition, "hops"> {
  const locked = hops.find(({ reading }) => reading.health === "locked");
  const worst = locked ?? hops.toSorted((a, b) => rank(a) - rank(b))[0];
  const health = worst?.reading.health ?? "unknown";
  return { health, cause: health === "up" ? null : (worst ?? null), unconfirmed: false };
}

function circuitCondition(stops: readonly Stop[], routed: boolean): Omit<Condition, "hops"> {
  const carriers = stops.map(failedCarrierOf);
  // A hop in the middle of a soft PVC goes when the call is rerouted, which only the next read of circuits shows.
  const isOvertaken = (carrier: Placed, at: number): boolean =>
    routed && at > 0 && at < stops.length - 1 && (stops[at]?.reading.readAt ?? "") < carrier.reading.since;
  const certain = carriers.flatMap((carrier, at) => (carrier && !isOvertaken(carrier, at) ? [carrier] : []));
  const locked = [...certain, ...stops].find(({ reading }) => reading.health === "locked");
  if (locked) return { health: "locked", cause: locked, unconfirmed: false };

  const dead = stops.filter(carriesNothing);
  const cause = certain.toSorted((a, b) => rank(a) - rank(b))[0] ?? dead[firstBroken(dead) ?? 0];
  if (cause) return { health: "down", cause, unconfirmed: false };
  const overtaken = carriers.find(Boolean);
  return overtaken ? { health: "troubled", cause: overtaken, unconfirmed: true } : worstOf(stops);
}

/** A service is down if any hop is, and locked if an operator took out a hop or what one runs on. */
export function conditionOf(service: RememberedService, switchOf: SwitchFinder): Condition {
  const hops = placedHops(service.hops, switchOf);
  const stops = hops.filter((hop) => hop.kind !== "porsConnection");
  return { hops, ...(service.type === "porsConnection" ? worstOf(hops) : circuitCondition(stops, service.routed)) };
}

/** The label on its home hop, or else the first along it. One on a shared hop names that hop's own service. */
export function labelOf(service: RememberedService, switchOf: SwitchFinder): string | null {
  for (const { switchId, name } of [service.home, ...ownHops(service)]) {
    const labels = switchOf(switchId)?.labels;
    const label = labels?.size ? labels.get(name.toLowerCase())?.label : null;
    if (label) return label;
  }
  return null;
}
