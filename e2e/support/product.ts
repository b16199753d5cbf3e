import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = process.env.TRUNKWATCH_BIN ?? fileURLToPath(new URL("../../dist/trunkwatch.js", import.meta.url));
export const ADMIN_TOKEN = "browser-tests-admin-token";

/** Variables that make a server start at another time. */
export function clockAt(time: number) {
  return {
    NODE_OPTIONS: `--import ${new URL("./shifted-clock.mjs", import.meta.url)}`,
    CLOCK_SHIFT_MS: String(time - Date.now()),
  };
}

/** The built `trunkwatch demo` or `serve`, on free ports and in a scratch folder. */
export class Product {
  url = "";
  /** All that it has printed since it last started. */
  output = "";
  #child;
  #data = mkdtempSync(join(tmpdir(), "trunkwatch-e2e-"));

  constructor(
    private readonly args: string[],
    private readonly env: Record<string, string> = {},
  ) {}

  /** After `stop`, it comes back at the same address with the same data. */
  async start(env = this.env) {
    this.output = "";
    this.#child = spawn(process.execPath, [BIN, ...this.args], {
      env: {
        ...process.env,
        TRUNKWATCH_PORT: this.url ? new URL(this.url).port : "0",
        TRUNKWATCH_TRAP_PORT: "0",
        TRUNKWATCH_DATA: join(this.#data, "data"),
        // The demo keeps its data under this, and cannot clear it away when it is killed.
        TMPDIR: this.#data,
        TRUNKWATCH_ADMIN_TOKEN: ADMIN_TOKEN,
        ...env,
      },
    });
    this.url = await new Promise((resolve, reject) => {
      const read = (chunk) => {
        this.output += chunk;
        const url = /https?:\/\/(127\.0\.0\.1|localhost):\d+/.exec(this.output)?.[0];
        if (url) resolve(url);
      };
      this.#child.stdout.on("data", read);
      this.#child.stderr.on("data", read);
      this.#child.on("exit", () => reject(new Error(`trunkwatch exited; has it been built?\n${this.output}`)));
    });
    return this;
  }

  /** SIGSTOP makes a server that hangs, and SIGCONT ends that. */
  signal(name: NodeJS.Signals) {
    this.#child.kill(name);
  }

  async stop(signal: NodeJS.Signals = "SIGTERM") {
    if (!this.#child || this.#child.exitCode !== null || this.#child.signalCode !== null) return;
    const exited = once(this.#child, "exit");
    this.signal(signal);
    await exited;
  }

  async dispose() {
    await this.stop("SIGKILL");
    rmSync(this.#data, { recursive: true, force: true });
  }

  /** Calls the API as an admin, and throws on a refusal. */
  async api(method: string, path: string, body?: unknown) {
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...(body ? { "content-type": "application/json" } : {}) },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  }
}
