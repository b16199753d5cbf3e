import { CommandError, codeOf, messageOf } from "../../runtime/errors.ts";
import type { Warnings } from "../../runtime/warnings.ts";
import { migrate } from "../migrate.ts";
import type { Storage } from "../schema.ts";
import { createPostgresBus } from "./bus.ts";
import { Link, SERVERS_LOCK } from "./link.ts";
import { createPostgresLocks } from "./locks.ts";
import { describeDatabase, openPostgres } from "./pool.ts";
import { Session } from "./session.ts";
import { createPostgresShares } from "./shares.ts";

const OLDEST_VERSION = 15;

/** Runs the first exchange with the database, and words its failure for the terminal. */
export async function firstContact<T>(url: string, connect: () => Promise<T>): Promise<T> {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url.replace("@/", "@localhost/"))) {
    throw new CommandError("TRUNKWATCH_DATABASE_URL must look like postgres://user:password@host:5432/database.");
  }
  try {
    return await connect();
  } catch (error) {
    throw new CommandError(`Cannot use the ${describeDatabase(url)}: ${messageOf(error) || codeOf(error)}`);
  }
}

/** Refuses while any server runs, and keeps them all out until the session is closed. */
export async function claimDatabase(url: string): Promise<Session> {
  const session = await firstContact(url, () => Session.open(url));
  // Checking a large backup leaves no time for pings.
  await session.query("set idle_session_timeout = 0");
  if (await session.query(`select pg_try_advisory_lock(${SERVERS_LOCK})`)) return session;
  await session.close();
  throw new CommandError("A Trunkwatch server is using the database. Stop them all first.");
}

export async function openPostgresStorage(url: string, warnings: Warnings): Promise<Storage> {
  const link = new Link(url);
  await firstContact(url, async () => {
    await link.connect();
    const version = Number(await link.session.query("show server_version_num"));
    if (version >= OLDEST_VERSION * 10_000) return;
    await link.close();
    throw new Error(`PostgreSQL ${OLDEST_VERSION} or later is needed`);
  });
  link.on("down", () =>
    warnings.raise(
      "database",
      "The database cannot be reached. Polling and alerts wait, and resume by themselves when it is back.",
    ),
  );
  link.on("up", () => warnings.clear("database"));

  const db = openPostgres(url);
  const bus = createPostgresBus(link);
  const locks = createPostgresLocks(link);
  const shares = createPostgresShares(link);
  async function close(): Promise<void> {
    bus.close();
    shares.close();
    await Promise.all([link.close(), db.destroy()]);
  }
  try {
    await locks.run("migrate", () => migrate(db, "postgres"));
  } catch (error) {
    await close();
    throw error;
  }
  return { db, dialect: "postgres", bus, locks, shares, close };
}
