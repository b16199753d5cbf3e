import { CompiledQuery, Kysely, PostgresDialect, type PostgresPool } from "kysely";
import pg from "pg";
import { SECOND } from "../../runtime/clock.ts";
import { type Db, storable } from "../schema.ts";
import { connectByFirst, type Transport, transportsFor } from "./tls.ts";

/** PostgreSQL lets go of what a frozen or cut-off server holds after this long. */
export const ABANDONED_AFTER_MS = 15 * SECOND;
const { INT8, NUMERIC } = pg.types.builtins;

/** Times and counts fit a JavaScript number, and SQLite gives them as one. */
const types = new pg.TypeOverrides();
for (const type of [INT8, NUMERIC]) types.setTypeParser(type, Number);

export function connectionOptions(transport: Transport): pg.ClientConfig {
  return {
    ...transport,
    types,
    application_name: "trunkwatch",
    connectionTimeoutMillis: 10 * SECOND,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND,
  };
}

/** A broken connection also fails its queries, which is where it is dealt with. Unheard, the event would end the process. */
export function ignoreError(): void {}

function createPool(transport: Transport): pg.Pool {
  const pool = new pg.Pool({ ...connectionOptions(transport), max: 10 });
  return pool.on("error", ignoreError).on("connect", (client) => {
    const query: (text: string, parameters?: unknown[]) => unknown = client.query.bind(client);
    Object.assign(client.on("error", ignoreError), {
      query: (text: string, parameters?: unknown[]) => query(text, parameters?.map(storable)),
    });
  });
}

/** A pool for each transport that `sslmode` allows. The one that last worked is asked first. */
function poolOver(transports: readonly Transport[]): PostgresPool {
  let pools = transports.map(createPool);
  return {
    connect: () =>
      connectByFirst(pools, async (pool) => {
        const client = await pool.connect();
        pools = [pool, ...pools.filter((other) => other !== pool)];
        return client;
      }),
    end: async () => void (await Promise.all(pools.map((pool) => pool.end()))),
  };
}

export function openPostgres(url: string, { abandonedAfterMs = ABANDONED_AFTER_MS } = {}): Db {
  const dialect = new PostgresDialect({
    pool: async () => poolOver(transportsFor(url)),
    // Not as a start-up parameter, which PgBouncer would refuse.
    async onCreateConnection(connection) {
      await connection.executeQuery(CompiledQuery.raw(`set idle_in_transaction_session_timeout = ${abandonedAfterMs}`));
    },
  });
  return new Kysely({ dialect });
}

/** The database's address, without the password. */
export function describeDatabase(url: string): string {
  const { host, port, database } = new pg.Client({ connectionString: url.replace(/([?&])ssl[^&]*/g, "$1") });
  return `PostgreSQL database ${database} at ${host}:${port}`;
}
