import { type ChildProcess, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { z } from "zod";
import type { Settings } from "../apps/server/src/platform/settings.ts";

const PRODUCT = fileURLToPath(new URL("../dist/trunkwatch.js", import.meta.url));
const PROBE = new URL("probe.js", import.meta.url).href;
const SECRET_KEY = randomBytes(32).toString("hex");
const TOKEN = "benchmark-0123456789abcdef";
const CLOCK_TICKS_PER_SECOND = 100;
/** Whatever becomes of the benchmark, nothing that it started runs on for longer. */
const LONGEST_RUN_MS = 90 * 60_000;

const cleanups: (() => unknown)[] = [];

export function onCleanUp(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

/** Undoes all that has been started since the last call. */
export async function cleanUp(): Promise<void> {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "trunkwatch-bench-"));
  onCleanUp(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Resolves once the program has printed `ready`, with the match. */
export function launch(
  file: string,
  args: string[],
  ready: RegExp,
  env = {},
): Promise<{ child: ChildProcess; match: string }> {
  const child = spawn(file, args, {
    env: { ...process.env, ...env },
    timeout: LONGEST_RUN_MS,
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  onCleanUp(() => child.kill("SIGKILL") && once(child, "exit"));
  return new Promise((resolve, reject) => {
    let output = "";
    function read(chunk: Buffer): void {
      if (/"level":(50|"error")|FATAL/.test(String(chunk))) console.error(String(chunk).slice(0, 1000));
      output = (output + chunk).slice(-100_000);
      const match = ready.exec(output)?.[0];
      if (match) resolve({ child, match });
    }
    child.stdout?.on("data", read);
    child.stderr?.on("data", read);
    child.on("error", reject).on("exit", () => reject(new Error(`${file} ended:\n${output}`)));
  });
}

export function launchProduct(args: string[], ready: RegExp, env = {}): ReturnType<typeof launch> {
  return launch(process.execPath, ["--import", PROBE, PRODUCT, ...args], ready, {
    TRUNKWATCH_ADMIN_TOKEN: TOKEN,
    ...env,
  });
}

export const LOOPBACK_URL = /http:\/\/(127\.0\.0\.1|localhost):\d+/;

/** User and system time of all its threads, from Linux's /proc. */
export function cpuSecondsOf(pid: number | undefined): number {
  const [user = "", system = ""] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]?.split(" ").slice(11) ?? [];
  return (Number(user) + Number(system)) / CLOCK_TICKS_PER_SECOND;
}

/** The time for which the host of a virtual machine has kept its cores waiting, in all. */
export function stolenSeconds(): number {
  return Number(readFileSync("/proc/stat", "utf8").split(/\s+/)[8]) / CLOCK_TICKS_PER_SECOND;
}

export type Location = Pick<Settings, "dataDir" | "databaseUrl">;

/** The built `trunkwatch serve`, in a process of its own. */
export class Server {
  private constructor(
    readonly url: string,
    readonly location: Location,
    private readonly child: ChildProcess,
  ) {}

  static async start(location: Location = { dataDir: scratchFolder() }, env = {}): Promise<Server> {
    const { dataDir, databaseUrl } = location;
    const { child, match } = await launchProduct(
      ["serve", "--port", "0", "--trap-port", "0", "--data", dataDir],
      LOOPBACK_URL,
      { ...env, ...(databaseUrl && { TRUNKWATCH_DATABASE_URL: databaseUrl, TRUNKWATCH_SECRET_KEY: SECRET_KEY }) },
    );
    const server = new Server(match, location, child);
    await server.probe("longestPause");
    return server;
  }

  /** `path` is under /api/v1. With a body it is by default a POST, of CSV if that is text. */
  async text(path: string, body?: object | string, method = body ? "POST" : "GET"): Promise<string> {
    const isCsv = typeof body === "string";
    const reply = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${TOKEN}`, "content-type": isCsv ? "text/csv" : "application/json" },
      body: isCsv ? body : JSON.stringify(body),
    });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${path} answered ${reply.status}: ${text}`);
    return text;
  }

  async call<T>(schema: z.ZodType<T>, path: string, body?: object): Promise<T> {
    return schema.parse(JSON.parse(await this.text(path, body)));
  }

  /** See probe.js. */
  async probe(
    question: "longestPause" | "longestCollection" | "busyShare" | "heapMegabytes" | "startProfile" | "saveProfile",
    argument?: string,
  ): Promise<number> {
    this.child.send([question, argument]);
    const [[answer]] = await once(this.child, "message");
    return answer;
  }

  async kill(): Promise<void> {
    this.child.kill("SIGKILL");
    await once(this.child, "exit");
  }

  cpuSeconds(): number {
    return cpuSecondsOf(this.child.pid);
  }

  peakMegabytes(): number {
    const status = readFileSync(`/proc/${this.child.pid}/status`, "utf8");
    return (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024) / 1e6;
  }
}
