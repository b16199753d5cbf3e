import type { Kysely } from "kysely";
import type { Bus } from "../runtime/bus.ts";
import type { Locks } from "../runtime/locks.ts";
import type { Shares } from "../runtime/shares.ts";

/**
 * Each feature's store adds its tables with `declare module`.
 * One set of queries serves SQLite and PostgreSQL, so times are epoch milliseconds, booleans 0 or 1, and JSON is text.
 */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Tables {}

/** The database, or a transaction in it. SQLite has one connection: inside a transaction, use only the transaction. */
export type Db = Kysely<Tables>;

export type DialectName = "sqlite" | "postgres";

/** A migrated database, with the means by which the servers that share it keep out of each other's way. */
export interface Storage {
  db: Db;
  dialect: DialectName;
  bus: Bus;
  locks: Locks;
  shares: Shares;
  close(): Promise<void>;
}

/** Both databases limit the parameters of one statement. */
export function inBatches<T>(rows: readonly T[], size = 500): T[][] {
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, batch) =>
    rows.slice(batch * size, (batch + 1) * size),
  );
}

/** A switch may send NUL in text. PostgreSQL refuses it, and SQLite's driver would end the text there. */
export function storable(parameter: unknown): unknown {
  return typeof parameter === "string" ? parameter.replaceAll("\0", "\uFFFD") : parameter;
}
