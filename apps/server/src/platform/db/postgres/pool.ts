import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { SECOND } from "../../runtime/clock.ts";
import { type Db, storable } from "../schema.ts";

/** PostgreSQL lets go of what a frozen or cut-off server holds after this long. */
export const ABANDONED_AFTER_MS = 15 * SECOND;
const { INT8, NUMERIC } = pg.types.builtins;

/** Times and counts fit a JavaScript number, and SQLite gives them as one. */
const types = new pg.TypeOverrides();
for (const type of [INT8, NUMERIC]) types.setTypeParser(type, Number);

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    types,
    application_name: "trunkwatch",
    connectionTimeoutMillis: 10 * SECOND,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND,
  };
}

/** A broken connection also fails its queries, which is where it is dealt with. Unheard, the event would end the process. */
export function ignoreError(): void {}

export function openPostgres(url: string, { abandonedAfterMs = ABANDONED_AFTER_MS } = {}): Db {
  const pool = new pg.Pool({
    ...connectionOptions(url),
    max: 10,
    idle_in_transaction_session_timeout: abandonedAfterMs,
  });
  pool.on("error", ignoreError).on("connect", (client) => {
    const query: (text: string, parameters?: unknown[]) => unknown = client.query.bind(client);
    Object.assign(client.on("error", ignoreError), {
      query: (text: string, parameters?: unknown[]) => query(text, parameters?.map(storable)),
    });
  });
  return new Kysely({ dialect: new PostgresDialect({ pool }) });
}

/** The database's address, without the password. */
export function describeDatabase(url: string): string {
  const { host, port, database } = new pg.Client({ connectionString: url });
  return `PostgreSQL database ${database} at ${host}:${port}`;
}
