import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { expect, onTestFinished } from "vitest";
import { freePort } from "./postgres.ts";
import { ADMIN_TOKEN } from "./server.ts";

const PRODUCT = resolve("dist/trunkwatch.js");

/** Starts the built command. It is killed when the test ends. */
export function launch(args: string[], env = {}) {
  const child = spawn(process.execPath, [PRODUCT, ...args], {
    env: { ...process.env, TRUNKWATCH_ADMIN_TOKEN: ADMIN_TOKEN, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (chunk) => (output[stream] += chunk));
  const exited = once(child, "close").then(([code]) => ({ code, ...output }));
  function kill(signal = "SIGKILL") {
    child.kill(signal);
    return exited;
  }
  onTestFinished(async () => void (await kill()));
  return { child, output, exited, kill };
}

/** `trunkwatch serve` as a process of its own, once it answers. */
export async function launchServer(args: string[], env = {}) {
  const port = await freePort();
  const server = launch(["serve", "--port", String(port), "--trap-port", "0", ...args], env);
  const url = `http://127.0.0.1:${port}`;
  await expect.poll(() => server.output.stderr || server.output.stdout, { timeout: 60_000 }).toContain(`is at ${url}`);

  async function call(method: string, path: string, body?: unknown) {
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, ...(body ? { "content-type": "application/json" } : {}) };
    const reply = await fetch(`${url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${method} ${path} answered ${reply.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  }

  return { ...server, port, url, call, get: (path: string) => call("GET", path) };
}
