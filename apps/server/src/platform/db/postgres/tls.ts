import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import { codeOf, isUnavailable, messageOf } from "../../runtime/errors.ts";

/** One way to connect: with these TLS options, or in the clear. */
export interface Transport {
  connectionString: string;
  ssl: ConnectionOptions | false;
}

const MODES = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"];
/** The `pg` driver would read these in its own way, in which `require` means `verify-full` and `prefer` never falls back. */
const TLS_PARAMETERS = ["ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "uselibpqcompat"];
/** PostgreSQL's code when pg_hba.conf has no line for a connection of this kind. */
const NOT_AUTHORIZED = "28000";

function readPem(given: string | undefined, usualName: string): string | undefined {
  const usual = join(homedir(), ".postgresql", usualName);
  return given || existsSync(usual) ? readFileSync(given || usual, "utf8") : undefined;
}

/** What to try, in order, by the rules of libpq and so of psql. */
export function transportsFor(url: string, env: NodeJS.ProcessEnv = process.env): Transport[] {
  const [address = "", ...rest] = url.split("?");
  const query = new URLSearchParams(rest.join("?"));
  const setting = (name: string): string | undefined => query.get(name) ?? env[`PG${name.toUpperCase()}`];
  const [root, cert, key] = ["sslrootcert", "sslcert", "sslkey"].map(setting);
  // `ssl=true` and `no-verify` are the driver's spellings.
  const wantsVerified = root === "system" || /^(true|1)$/.test(query.get("ssl") ?? "");
  const asked = setting("sslmode") ?? (wantsVerified ? "verify-full" : "prefer");
  const mode = asked === "no-verify" ? "require" : asked;
  if (!MODES.includes(mode)) throw new Error(`sslmode must be one of ${MODES.join(", ")}, not "${asked}"`);

  const overSocket = /^\/|^%2f/i.test(query.get("host") ?? address.replace(/^[^/]*\/\/(.*@)?/, ""));
  for (const name of TLS_PARAMETERS) query.delete(name);
  const connectionString = query.size > 0 ? `${address}?${query}` : address;
  const clear: Transport = { connectionString, ssl: false };
  if (mode === "disable" || (overSocket && !env.PGHOST)) return [clear];

  const ca = root === "system" || asked === "no-verify" ? undefined : readPem(root, "root.crt");
  const ssl: ConnectionOptions = {
    ca,
    cert: readPem(cert, "postgresql.crt"),
    key: readPem(key, "postgresql.key"),
    rejectUnauthorized: ca !== undefined || wantsVerified || mode.startsWith("verify"),
  };
  // Without a CA of the operator's own, a chain alone proves nothing: public CAs sign for anyone.
  if (mode !== "verify-full" && ca !== undefined) ssl.checkServerIdentity = () => undefined;
  const secure: Transport = { connectionString, ssl };
  if (mode === "allow") return [clear, secure];
  return mode === "prefer" ? [secure, clear] : [secure];
}

function isRefusedTransport(error: unknown): boolean {
  if (isUnavailable(error)) return false;
  return codeOf(error) === NOT_AUTHORIZED || /SSL|TLS|certificate/.test(messageOf(error));
}

/** Goes on to the second choice only if the server refused the first for being, or not being, TLS. */
export async function connectByFirst<Choice, Connection>(
  choices: readonly Choice[],
  connect: (choice: Choice) => Promise<Connection>,
): Promise<Connection> {
  for (const choice of choices.slice(0, -1)) {
    try {
      return await connect(choice);
    } catch (error) {
      if (!isRefusedTransport(error)) throw error;
    }
  }
  return connect(choices.at(-1) as Choice);
}
