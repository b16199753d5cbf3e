import { InvalidArgumentError, type Option } from "commander";
import { z } from "zod";
import { CommandError } from "../../platform/runtime/errors.ts";
import { LOG_LEVELS } from "../../platform/runtime/log.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../platform/settings.ts";
import { portNumber, setting, wholeNumber } from "./options.ts";

const MIN_TOKEN_LENGTH = 16;

export type SettingFlags = Partial<Settings> & { data?: string; mibs?: string };

function webAddress(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || !/^(\/[\w.~-]+)*\/?$/.test(url.pathname)) {
    throw new InvalidArgumentError(
      "Give an address such as https://trunkwatch.example.net or https://noc.example.net/trunkwatch.",
    );
  }
  if (/^\/(api|assets|metrics|healthz)(\/|$)/.test(url.pathname)) {
    throw new InvalidArgumentError(
      "The path cannot begin with /api, /assets, /metrics or /healthz: the server uses these.",
    );
  }
  return url.origin + url.pathname.replace(/\/$/, "");
}

function addressList(text: string): string {
  const address = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6(), z.literal("loopback")]);
  if (text.split(",").every((part) => address.safeParse(part.trim()).success)) return text;
  throw new InvalidArgumentError("Give addresses or ranges, such as 127.0.0.1,10.1.0.0/16.");
}

export function dataOption(): Option {
  return setting("--data <folder>", "where the database and its key are kept").default(DEFAULT_SETTINGS.dataDir);
}

export function portOption(): Option {
  return setting("--port <port>", "port for browsers and the API").argParser(portNumber).default(DEFAULT_SETTINGS.port);
}

export function mibsOption(): Option {
  return setting("--mibs <folder>", "your own MIB files, for descriptions in the inspector");
}

export function logLevelOption(): Option {
  return setting("--log-level <level>", "the least that is logged")
    .choices(LOG_LEVELS)
    .default(DEFAULT_SETTINGS.logLevel);
}

export function serveOptions(): Option[] {
  return [
    setting("--host <address>", "address to listen on").default(DEFAULT_SETTINGS.host),
    portOption(),
    setting("--trap-host <address>", "address to receive traps on (default: as --host)"),
    setting("--trap-port <port>", "UDP port for alarm traps").argParser(portNumber).default(DEFAULT_SETTINGS.trapPort),
    setting("--trap-relays <addresses>", "trusted trap forwarders, separated by commas").argParser(addressList),
    dataOption(),
    setting("--public-url <url>", "how browsers reach this server, with its path prefix if it has one").argParser(
      webAddress,
    ),
    setting("--tls-cert <file>", "serve HTTPS with this PEM certificate chain"),
    setting("--tls-key <file>", "the certificate's PEM key"),
    setting(
      "--trust-proxy <addresses>",
      "reverse proxies whose X-Forwarded headers count, separated by commas",
    ).argParser(addressList),
    setting("--history-days <days>", "how long every poll is kept")
      .argParser(wholeNumber(1, 3660))
      .default(DEFAULT_SETTINGS.historyDays),
    setting("--hourly-history-days <days>", "how long hourly figures and events are kept")
      .argParser(wholeNumber(1, 36_600))
      .default(DEFAULT_SETTINGS.hourlyHistoryDays),
    mibsOption(),
    logLevelOption(),
  ];
}

/** Secrets have no flags, since any user can read a command line. */
export const SECRET_VARIABLES_HELP = `
Variables without a flag:
  TRUNKWATCH_ADMIN_TOKEN   a bearer token with the admin role, for automation
  TRUNKWATCH_SECRET_KEY    64 hex digits that encrypt stored credentials (default: secret.key in the data folder)
  TRUNKWATCH_DATABASE_URL  a PostgreSQL database to use in place of SQLite`;

export function settingsOf({ data, mibs, ...flags }: SettingFlags, env: NodeJS.ProcessEnv = process.env): Settings {
  const adminToken = env.TRUNKWATCH_ADMIN_TOKEN || undefined;
  if (adminToken && adminToken.length < MIN_TOKEN_LENGTH) {
    throw new CommandError(`TRUNKWATCH_ADMIN_TOKEN must have at least ${MIN_TOKEN_LENGTH} characters.`);
  }
  return {
    ...DEFAULT_SETTINGS,
    trapHost: flags.host ?? DEFAULT_SETTINGS.trapHost,
    ...flags,
    dataDir: data ?? DEFAULT_SETTINGS.dataDir,
    mibsDir: mibs,
    adminToken,
    secretKey: env.TRUNKWATCH_SECRET_KEY || undefined,
    databaseUrl: env.TRUNKWATCH_DATABASE_URL || undefined,
  };
}
