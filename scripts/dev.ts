// The demo from source, restarting when a server file changes, behind Vite's pages with hot reload.
import { spawn } from "node:child_process";
import { createServer } from "vite";

const port = process.env.TRUNKWATCH_PORT ?? "8080";
process.env.TRUNKWATCH_URL = `http://127.0.0.1:${port}`;

const demo = ["apps/server/src/main.ts", "demo", "--port", port, ...process.argv.slice(2)];
const server = spawn("tsx", ["watch", "--clear-screen=false", ...demo], { stdio: ["ignore", "pipe", "inherit"] });
const pages = await (
  await createServer({ root: "apps/web", clearScreen: false, server: { host: "127.0.0.1" } })
).listen();

// The server's own address serves only the API here, so the pages' address is printed in its place.
const pagesUrl = pages.resolvedUrls?.local[0] ?? "";
server.stdout.on("data", (chunk: Buffer) =>
  process.stdout.write(String(chunk).replace(/(?<=is at )http:\S+/, pagesUrl)),
);
server.on("exit", (code) => process.exit(code ?? 0));
for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => server.kill(signal));
