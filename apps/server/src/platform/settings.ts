import type { LogLevel } from "./runtime/log.ts";

export interface Settings {
  host: string;
  port: number;
  trapHost: string;
  /** 0 takes any free port. */
  trapPort: number;
  /** Addresses or ranges of trusted trap forwarders, separated by commas. */
  trapRelays?: string;
  dataDir: string;
  databaseUrl?: string;
  adminToken?: string;
  secretKey?: string;
  /** How browsers reach the server: for links in messages, and behind a proxy. */
  publicUrl?: string;
  tlsCert?: string;
  tlsKey?: string;
  /** Addresses or ranges of reverse proxies, separated by commas. */
  trustProxy?: string;
  mibsDir?: string;
  /** How long every poll is kept. */
  historyDays: number;
  /** How long hourly figures, events and resolved alerts are kept. */
  hourlyHistoryDays: number;
  logLevel: LogLevel;
  /** The demo: no credentials, loopback only, and every page says so. */
  simulated: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  host: "127.0.0.1",
  port: 8080,
  trapHost: "127.0.0.1",
  trapPort: 1162,
  dataDir: "data",
  historyDays: 7,
  hourlyHistoryDays: 731,
  logLevel: "info",
  simulated: false,
};
