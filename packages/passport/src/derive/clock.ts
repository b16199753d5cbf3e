export interface Moment {
  /** The server's clock, in epoch milliseconds. */
  at: number;
  /** The switch's sysUpTime, in hundredths of a second. */
  uptimeTicks: number | null;
}

const TICK_MS = 10;
const TICKS_RANGE = 2 ** 32;

/** Allows for slow replies and for clocks that drift. */
const tolerance = (elapsedMs: number): number => 60_000 + Math.abs(elapsedMs) / 20;

const ticksToMs = (from: number, to: number): number => ((to - from + TICKS_RANGE) % TICKS_RANGE) * TICK_MS;

/** Tells a restart from the uptime's wrap after 497 days, and from a step of the server's clock. */
export function rebooted(previous: Moment, current: Moment): boolean {
  const [before, now] = [previous.uptimeTicks, current.uptimeTicks];
  if (before === null || now === null || before === now) return false;
  const byServer = current.at - previous.at;
  const bySwitch = ticksToMs(before, now);
  if (now < before) return bySwitch - Math.max(0, byServer) > tolerance(byServer);
  // After a long silence, a switch may have restarted and still be up for longer than when it was last seen.
  return now * TICK_MS < byServer && byServer - bySwitch > tolerance(byServer);
}

/** By the switch's own clock where it has one that runs. Null where counters cannot be compared across the interval. */
export function elapsedMs(previous: Moment, current: Moment): number | null {
  if (rebooted(previous, current)) return null;
  const [before, now] = [previous.uptimeTicks, current.uptimeTicks];
  if (before !== null && now !== null && before !== now) return ticksToMs(before, now);
  return current.at >= previous.at ? current.at - previous.at : null;
}
