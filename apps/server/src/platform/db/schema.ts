import type { Kysely } from "kysely";

/**
 * Each feature's store adds its tables with `declare module`.
 * One set of queries serves SQLite and PostgreSQL, so times are epoch milliseconds, booleans 0 or 1, and JSON is text.
 */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Tables {}

/** The database, or a transaction in it. SQLite has one connection: inside a transaction, use only the transaction. */
export type Db = Kysely<Tables>;

export type DialectName = "sqlite" | "postgres";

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
