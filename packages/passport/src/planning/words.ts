const BIT_UNITS = ["bit/s", "kbit/s", "Mbit/s", "Gbit/s"];

/** Rounded down, so that what it calls room is never more than there is. */
export function formatBps(bps: number): string {
  const digits = String(Math.max(0, Math.floor(bps))).length;
  const step = 10 ** Math.max(0, digits - 4);
  const power = Math.min(BIT_UNITS.length - 1, Math.floor((digits - 1) / 3));
  return `${(Math.floor(bps / step) * step) / 1000 ** power} ${BIT_UNITS[power]}`;
}
