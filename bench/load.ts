import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { historySchema, listOf, type PollResult, pollResultSchema, switchSchema } from "@trunkwatch/api";
import { startPostgres } from "../apps/server/src/testing/postgres.ts";
import { addFleet, type Fleet } from "./fleet.ts";
import { cleanUp, onCleanUp, Server, scratchFolder } from "./processes.ts";
import { percentile, printTable, type Row, timed } from "./report.ts";
import { addWeek } from "./week.ts";

const POLL_SECONDS = 60;
const LATE_MS = 1000;
const PAUSE_BETWEEN_REQUESTS_MS = 200;
const MOST_WARM_UP_SECONDS = 300;

export interface Load {
  switches: number;
  /** Servers on one PostgreSQL; none means one on SQLite. */
  postgresServers?: number;
}

async function startServers({
  postgresServers,
}: Load): Promise<{ servers: Server[]; dataDir: string; databaseUrl?: string }> {
  const dataDir = scratchFolder();
  if (!postgresServers) return { dataDir, servers: [await Server.start(dataDir)] };
  const cluster = await startPostgres({ durable: true });
  onCleanUp(cluster.remove);
  const env = { TRUNKWATCH_DATABASE_URL: cluster.url, TRUNKWATCH_SECRET_KEY: randomBytes(32).toString("hex") };
  const servers = await Promise.all(Array.from({ length: postgresServers }, () => Server.start(dataDir, env)));
  return { dataDir, databaseUrl: cluster.url, servers };
}

async function untilAllPolled(server: Server): Promise<void> {
  for (let waited = 0; waited < MOST_WARM_UP_SECONDS; waited++) {
    if ((await server.call(listOf(switchSchema), "/switches?reachability=pending&limit=0")).total === 0) return;
    await sleep(1000);
  }
  throw new Error("The first round of polls did not end");
}

/** One client that asks for each path in turn until `end`. */
async function timeRequests(server: Server, paths: Record<string, string>, end: number): Promise<Row> {
  const times = new Map(Object.keys(paths).map((name): [string, number[]] => [name, []]));
  while (Date.now() < end) {
    for (const [name, path] of Object.entries(paths)) {
      times.get(name)?.push((await timed(() => server.text(path))).ms);
      await sleep(PAUSE_BETWEEN_REQUESTS_MS);
    }
  }
  return Object.fromEntries([...times].map(([name, values]) => [name, percentile(values, 0.95)]));
}

async function pollsBetween(server: Server, ids: Fleet["live"], from: number, to: number): Promise<PollResult[]> {
  const polls: PollResult[] = [];
  for (const id of ids) polls.push(...(await server.call(listOf(pollResultSchema), `/switches/${id}/polls`)).items);
  return polls.filter(({ at }) => Date.parse(at) >= from && Date.parse(at) < to);
}

async function measureLoad(load: Load, minutes: number): Promise<{ work: Row; latency: Row }> {
  const { servers, ...location } = await startServers(load);
  const [server] = servers;
  if (!server) throw new Error("No server started");
  const { live, dead } = await addFleet(server, load.switches);
  const addedAt = Date.now();
  await untilAllPolled(server);
  const firstRoundSeconds = (Date.now() - addedAt) / 1000;
  const chart = await addWeek(server, location, live[0] ?? "");
  if ((await server.call(historySchema, chart)).times.length < 160) throw new Error("The week's chart is not full");
  // First polls read everything without knowing the rows, and the polls that fell due meanwhile have to catch up.
  await sleep(POLL_SECONDS * 1000);

  const [began, cpuBefore] = [Date.now(), servers.map((each) => each.cpuSeconds())];
  const end = began + minutes * POLL_SECONDS * 1000;
  const paths = {
    Overview: "/overview",
    Switches: "/switches",
    Trunks: "/trunks?sort=utilizationPercent&order=desc",
    Pools: "/cac-pools?sort=usedPercent&order=desc",
    Circuits: "/circuits",
    Alerts: "/alerts?state=firing",
    "A week's chart": chart,
  };
  const latency = await timeRequests(server, paths, end);
  const seconds = (Date.now() - began) / 1000;
  const cores = servers.map((each, place) => ((each.cpuSeconds() - (cpuBefore[place] ?? 0)) / seconds).toFixed(2));
  // A dead switch's poll is stored only when its last retry has timed out.
  await sleep(15_000);

  const [answered, silent] = [
    await pollsBetween(server, live, began, end),
    await pollsBetween(server, dead, began, end),
  ];
  const lateness = [...answered, ...silent].map(({ lateMs }) => lateMs);
  const name = {
    Switches: load.switches,
    Database: load.postgresServers ? "PostgreSQL" : "SQLite",
    Servers: servers.length,
  };
  const work = {
    ...name,
    "First round, s": firstRoundSeconds,
    "Polls done of due": `${lateness.length} of ${load.switches * minutes}`,
    "Live ones not ok": answered.filter(({ status }) => status !== "ok").length,
    "Over 1 s late": lateness.filter((ms) => ms > LATE_MS).length,
    "Latest, ms": Math.max(...lateness),
    "Cores, each server": cores.join(", "),
    "Peak MB, each server": servers.map((each) => each.peakMegabytes().toFixed(0)).join(", "),
  };
  return { work, latency: { Load: Object.values(name).join(", "), ...latency } };
}

export async function benchLoad(loads: readonly Load[], minutes: number): Promise<void> {
  const results: Awaited<ReturnType<typeof measureLoad>>[] = [];
  for (const load of loads) {
    results.push(await measureLoad(load, minutes));
    await cleanUp();
  }
  printTable(
    `Polling for ${minutes} minutes`,
    results.map(({ work }) => work),
  );
  printTable(
    "The API meanwhile, 95th percentile in ms",
    results.map(({ latency }) => latency),
  );
}
