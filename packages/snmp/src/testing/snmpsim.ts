import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatSnmprec, sortedView, startAgent } from "../../../simulator/src/agent/index.ts";
import { openReader } from "../reader.ts";
import type { UsmUser, Varbind } from "../types.ts";
import { COMMUNITY, within } from "./agent.ts";

function userFlags({ name, authKey, authProtocol, privKey, privProtocol }: UsmUser): string[] {
  const cipher = privProtocol === "aes256r" ? "AES256" : privProtocol?.toUpperCase();
  return [
    `--v3-user=${name}`,
    ...(authKey ? [`--v3-auth-key=${authKey}`, `--v3-auth-proto=${authProtocol?.toUpperCase()}`] : []),
    ...(privKey ? [`--v3-priv-key=${privKey}`, `--v3-priv-proto=${cipher}`] : []),
  ];
}

/** Debian's snmpsim. The recording's name is both the community and the v3 context. */
export async function startSnmpsim(varbinds: Varbind[], users: UsmUser[]) {
  const folder = mkdtempSync(join(tmpdir(), "trunkwatch-snmpsim-"));
  const data = join(folder, "data");
  mkdirSync(data);
  chmodSync(folder, 0o777);
  writeFileSync(join(data, `${COMMUNITY}.snmprec`), formatSnmprec(within(varbinds, ["1.3"])));
  const placeholder = await startAgent({ view: sortedView([]) });
  const { port } = placeholder;
  await placeholder.close();

  const flags = [
    ...(process.getuid?.() === 0 ? ["--process-user=nobody", "--process-group=nogroup"] : []),
    `--cache-dir=${join(folder, "cache")}`,
    "--logging-method=null",
    `--data-dir=${data}`,
    ...users.flatMap(userFlags),
    `--agent-udpv4-endpoint=127.0.0.1:${port}`,
  ];
  const child = spawn("snmpsimd", flags, { stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(child, "exit");
  async function stop() {
    child.kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }

  const target = { host: "127.0.0.1", port, version: "2c", community: COMMUNITY } as const;
  const reader = openReader({ ...target, timeoutMs: 250, retries: 240, acceptOtherReplyAddress: false });
  const first = await Promise.race([reader.walk("1.3", { limit: 1 }), exited.then(() => undefined)]);
  reader.close();
  if (first?.status === "complete") return { port, stop };
  await stop();
  throw new Error("snmpsimd did not start");
}
