import { execFileSync, spawn, spawnSync } from "node:child_process";
import { appendFileSync, chmodSync, chownSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openPostgres } from "../../platform/db/postgres/pool.ts";
import { freePort, startPostgres } from "../../testing/postgres.ts";
import { SECRET_KEY, scratchFolder, startTestServer } from "../../testing/server.ts";

let cluster: Awaited<ReturnType<typeof startPostgres>>;
beforeAll(async () => {
  cluster = await startPostgres();
});
afterAll(() => cluster.remove());

const USES_TLS = "select ssl from pg_stat_ssl where pid = pg_backend_pid()";

async function ourOutcome(url: string) {
  const db = openPostgres(url);
  try {
    return (await sql.raw(USES_TLS).execute(db)).rows[0].ssl ? "TLS" : "clear";
  } catch {
    return "refused";
  } finally {
    await db.destroy();
  }
}

function psqlOutcome(url: string) {
  const { stdout } = spawnSync("psql", ["-XAtwc", USES_TLS, url], { encoding: "utf8" });
  return { t: "TLS", f: "clear" }[stdout.trim()] ?? "refused";
}

function selfSigned(name: string) {
  const [key, cert] = ["key", "crt"].map((ending) => join(cluster.data, `${name}.${ending}`));
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", cert, ...subject], {
    stdio: "ignore",
  });
  const { uid, gid } = statSync(cluster.data);
  chownSync(key, uid, gid);
  return cert;
}

test("works through PgBouncer in session mode, locks and notifications included", async () => {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const port = await freePort();
  writeFileSync(join(folder, "users"), '"trunkwatch" ""\n');
  writeFileSync(
    join(folder, "pgbouncer.ini"),
    `[databases]\n* = host=127.0.0.1 port=${new URL(cluster.url).port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}
unix_socket_dir =\npool_mode = session\nauth_type = trust\nauth_file = ${folder}/users\n`,
  );
  const asUser = process.getuid?.() === 0 ? ["-u", "postgres"] : [];
  const bouncer = spawn("/usr/sbin/pgbouncer", ["-q", ...asUser, join(folder, "pgbouncer.ini")], { stdio: "ignore" });
  onTestFinished(() => void bouncer.kill("SIGKILL"));
  const databaseUrl = `postgres://trunkwatch@127.0.0.1:${port}/postgres`;
  await expect.poll(() => psqlOutcome(databaseUrl), { timeout: 30_000 }).toBe("clear");

  const one = await startTestServer({ databaseUrl, secretKey: SECRET_KEY });
  const other = await startTestServer({ databaseUrl, secretKey: SECRET_KEY });
  await one.addSwitch(9, { paused: true });
  await expect.poll(async () => (await other.get("/switches")).total, { timeout: 20_000 }).toBe(1);
  const { rows } = await sql`show idle_in_transaction_session_timeout`.execute(one.services.db);
  expect(rows).toEqual([{ idle_in_transaction_session_timeout: "15s" }]);
});

test("every sslmode ends as it does in psql", async () => {
  const [ours, strangers] = [selfSigned("server"), selfSigned("stranger")];
  const modes = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full", "sometimes"];
  const urls = [
    cluster.url,
    ...modes.flatMap((mode) => [
      `${cluster.url}?sslmode=${mode}`,
      `${cluster.url}?sslmode=${mode}&sslrootcert=${ours}`,
      `${cluster.url}?sslmode=${mode}&sslrootcert=${strangers}`,
      `${cluster.url.replace("127.0.0.1", "localhost")}?sslmode=${mode}&sslrootcert=${ours}`,
    ]),
  ];
  const seen = new Set();
  for (const [ssl, accepted] of [
    ["off", "host"],
    ["on", "host"],
    ["on", "hostssl"],
    ["on", "hostnossl"],
  ]) {
    cluster.stop();
    appendFileSync(join(cluster.data, "postgresql.conf"), `ssl = ${ssl}\n`);
    writeFileSync(join(cluster.data, "pg_hba.conf"), `${accepted} all all 127.0.0.1/32 trust\n`);
    cluster.start();
    for (const url of urls) {
      const expected = psqlOutcome(url);
      expect(await ourOutcome(url), `${url} with ssl ${ssl} and ${accepted}`).toBe(expected);
      seen.add(expected);
    }
  }
  expect([...seen].sort()).toEqual(["TLS", "clear", "refused"]);
});
