import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, readdirSync } from "node:fs";
import { rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

export async function freePort(): Promise<number> {
  const probe = createServer();
  await new Promise<void>((resolve) => probe.listen(0, "127.0.0.1", resolve));
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Debian keeps the server's programs off the PATH, and they refuse to run as root. */
function runTool(tool: string, args: string[]) {
  const root = "/usr/lib/postgresql";
  const command = [
    join(process.env.POSTGRES_BIN ?? join(root, readdirSync(root).sort().at(-1) ?? "", "bin"), tool),
    ...args,
  ];
  const [file = "", ...rest] = process.getuid?.() === 0 ? ["runuser", "-u", "postgres", "--", ...command] : command;
  execFileSync(file, rest, { cwd: tmpdir(), stdio: ["ignore", "ignore", "pipe"] });
}

/** A scratch cluster on loopback. Tests need no durability; a benchmark does. */
export async function startPostgres({ durable = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "trunkwatch-postgres-"));
  chmodSync(folder, 0o777);
  const data = join(folder, "data");
  const port = await freePort();
  runTool("initdb", ["-D", data, "-U", "trunkwatch", "-A", "trust", "-E", "UTF8", "--no-sync"]);

  const options = `-p ${port} -h 127.0.0.1 -k ${folder} -c fsync=${durable ? "on" : "off"}`;
  let running = false;
  const cluster = {
    data,
    url: `postgres://trunkwatch@127.0.0.1:${port}/postgres`,
    start() {
      runTool("pg_ctl", ["start", "-w", "-D", data, "-l", join(folder, "log"), "-o", options]);
      running = true;
    },
    stop(mode = "fast") {
      runTool("pg_ctl", ["stop", "-w", "-D", data, "-m", mode]);
      running = false;
    },
    /** Deleting many databases takes long, and vitest meanwhile waits for its workers to end. */
    async remove() {
      if (running) cluster.stop("immediate");
      await rm(folder, { recursive: true });
    },
  };
  cluster.start();
  return cluster;
}

/** Answers the URL of the named database in the cluster, creating it if need be. */
export async function ensureDatabase(clusterUrl: string, name: string) {
  const client = new pg.Client(clusterUrl);
  await client.connect();
  const { rowCount } = await client.query("select from pg_database where datname = $1", [name]);
  if (rowCount === 0) await client.query(`create database ${client.escapeIdentifier(name)}`);
  await client.end();
  return clusterUrl.replace(/postgres$/, name);
}
