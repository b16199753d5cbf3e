import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { type List, listOf, type Row, rowSchema } from "@trunkwatch/api";
import { type Alert, type AlertSummary, alertSchema, alertSummarySchema } from "@trunkwatch/api/alerts";
import { type Topology, topologySchema } from "@trunkwatch/api/topology";

/** What the wall's routes answered at one moment. */
export interface Frame {
  topology: Topology;
  alerts: List<Alert>;
  summary: AlertSummary;
  pools: List<Row<"cacPool">>;
}

const STEPS = [
  null,
  "trunks/TORONTO-WINNIPEG/fail",
  "nodes/CALGARY/fail",
  "nodes/CALGARY/restore",
  "trunks/TORONTO-WINNIPEG/restore",
];
/** Long enough for a poll of the demo, and for one that times out. */
const SETTLE_MS = 12_000;

async function call(url: string, path: string, method = "GET"): Promise<unknown> {
  const reply = await fetch(`${url}/api/v1${path}`, { method, signal: AbortSignal.timeout(60_000) });
  if (!reply.ok) throw new Error(`${method} ${path} answered ${reply.status}`);
  return reply.json();
}

async function frameAt(url: string): Promise<Frame> {
  return {
    topology: topologySchema.parse(await call(url, "/topology")),
    alerts: listOf(alertSchema).parse(await call(url, "/alerts?state=firing&grouped=true&limit=40")),
    summary: alertSummarySchema.parse(await call(url, "/alerts/summary")),
    pools: listOf(rowSchema("cacPool")).parse(await call(url, "/cac-pools?sort=usedPercent&order=desc&limit=40")),
  };
}

async function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const url = /http:\/\/[\w.]+:\d+/.exec(line)?.[0];
    if (url) return url;
  }
  throw new Error("The demo did not start. Has it been built?");
}

/** Runs the built demo through a cut trunk and a dead switch, and back. */
export async function recordDemo(entry: string): Promise<Frame[]> {
  const flags = ["--port", "0", "--no-history", "--no-happenings"];
  const demo = spawn(process.execPath, [entry, "demo", ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(demo, "exit");
  try {
    const url = await addressIn(demo.stdout);
    const frames: Frame[] = [];
    for (const step of STEPS) {
      if (step) await call(url, `/demo/${step}`, "POST").then(() => sleep(SETTLE_MS));
      frames.push(await frameAt(url));
    }
    return frames;
  } finally {
    demo.kill();
    await exited;
  }
}
