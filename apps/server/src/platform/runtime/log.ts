import { destination, type Logger, pino } from "pino";
import pretty from "pino-pretty";

const MAX_UNWRITTEN_BYTES = 1_000_000;

export type Log = Logger;
export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

/** One JSON object a line, or a readable line on a terminal. */
export function createLog(level: LogLevel): Log {
  const options = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  if (process.stdout.isTTY) return pino(options, pretty({ ignore: "pid,hostname", singleLine: true, sync: true }));
  // A log on a full disk loses its lines; it must not take the server down with it.
  return pino(
    options,
    destination({ sync: true, maxLength: MAX_UNWRITTEN_BYTES }).on("error", () => undefined),
  );
}
