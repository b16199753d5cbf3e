import type { SnmpValue } from "@trunkwatch/snmp";

/** How a value changes. A `clock` counts evenly; `traffic` and a `load` wander about their usual level. */
export type Motion =
  { kind: "clock" | "traffic"; start: number; perSecond: number } | { kind: "load"; usual: number; most: number };

const KNOT_SECONDS = 20;
/** A counter runs up to this far ahead of or behind its usual pace, so a minute's rate varies by about 7%. */
const DRIFT_SECONDS = 6;
const ROUTES_PER_SECOND = 0.02;
const LOAD_SWING = 0.15;

export function motionOf(
  name: string,
  early: SnmpValue | undefined,
  late: SnmpValue,
  seconds: number,
): Motion | undefined {
  const [from, to] = [Number(early?.value), Number(late.value)];
  // Route requests and selections must keep in step, or their difference would pass for failures.
  if (name === "rtgRsRouteStatisticsValue") return { kind: "clock", start: to, perSecond: ROUTES_PER_SECOND };
  if (late.type === "counter32" || late.type === "counter64") {
    const perSecond = ((to - from + 2 ** 32) % 2 ** 32) / seconds;
    return perSecond > 0 ? { kind: /Time|Sec/.test(name) ? "clock" : "traffic", start: to, perSecond } : undefined;
  }
  if (late.type !== "gauge" || !(to > 0)) return undefined;
  if (from === to && !/Util/.test(name)) return undefined;
  return { kind: "load", usual: to, most: Math.max(to, 100) };
}

/** From -1 to 1, and the same for the same arguments. */
function noise(seed: number, knot: number): number {
  let mixed = Math.imul(seed ^ Math.imul(knot, 0x9e3779b1), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 13)) / 2 ** 31;
}

/** `seed` tells the values of a fleet apart, so that no two move together. */
export function valueAt(motion: Motion, seed: number, seconds: number): number {
  if (motion.kind === "clock") return Math.floor(motion.start + motion.perSecond * seconds);
  const knot = Math.floor(seconds / KNOT_SECONDS);
  const share = seconds / KNOT_SECONDS - knot;
  const wander = noise(seed, knot) * (1 - share) + noise(seed, knot + 1) * share;
  if (motion.kind === "load") return Math.min(motion.most, Math.round(motion.usual * (1 + LOAD_SWING * wander)));
  return Math.floor(motion.start + motion.perSecond * (seconds + DRIFT_SECONDS * (1 + wander)));
}
