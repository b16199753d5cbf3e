import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished } from "vitest";
import { freePort } from "../../../../testing/postgres.ts";
import { scratchFolder } from "../../../../testing/server.ts";

export const PATIENCE = { timeout: 30_000, interval: 50 };
/** Debian may not ship the IETF's base modules. The net-snmp package has them. */
export const BASE_MIBS = join(dirname(createRequire(import.meta.url).resolve("net-snmp")), "lib/mibs");
export const OUR_MIB = resolve("docs/TRUNKWATCH-MIB.txt");

/** Starts one of Debian's daemons with a configuration of its own, and waits until it prints `ready`, or writes it to `$LOG`. */
export async function startDaemon(command: string, config: string, argsOf, ready: string) {
  const folder = scratchFolder();
  const log = join(folder, "log");
  writeFileSync(log, "");
  writeFileSync(join(folder, "config"), config.replace("$LOG", log));
  const env = { PATH: `${process.env.PATH}:/usr/sbin`, SNMP_PERSISTENT_DIR: folder };
  const child = spawn(command, argsOf(join(folder, "config"), folder), { env, timeout: 120_000 });
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => appendFileSync(log, chunk));
  const output = () => readFileSync(log, "utf8");
  const daemon = {
    output,
    lines: (pattern) =>
      output()
        .split("\n")
        .filter((line) => pattern.test(line)),
  };
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await closed;
  });
  await expect.poll(output, PATIENCE).toContain(ready);
  return daemon;
}

/** It prints each notification on a line, by the names in our MIB. */
export async function startSnmptrapd(config: string) {
  const port = await freePort();
  const flags = [
    "-f",
    "-n",
    "-X",
    "-C",
    "-Lo",
    "-Oa",
    "-Os",
    "-OQ",
    "-M",
    BASE_MIBS,
    "-m",
    OUR_MIB,
    "-F",
    "%P | %v\\n",
  ];
  const daemon = await startDaemon(
    "snmptrapd",
    config,
    (file) => [...flags, "-c", file, `udp:127.0.0.1:${port}`],
    "NET-SNMP version",
  );
  return Object.assign(daemon, { port });
}

export function selfSigned(name: string) {
  const folder = scratchFolder();
  const [certFile, keyFile] = [join(folder, "cert.pem"), join(folder, "key.pem")];
  const options = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`;
  execFileSync("openssl", [...options.split(" "), "-out", certFile, "-keyout", keyFile], { stdio: "ignore" });
  return { certFile, keyFile, cert: readFileSync(certFile, "utf8"), key: readFileSync(keyFile, "utf8") };
}
