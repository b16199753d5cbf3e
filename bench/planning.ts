import { readFileSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { type MapView, mapViewSchema } from "@trunkwatch/api/topology";
import { loadPlaces } from "../apps/server/src/features/map/topology/store.ts";
import type { Load } from "./load.ts";
import { MemoryFleet, nodeName } from "./memory-fleet.ts";
import { percentile, printTable, type Row } from "./report.ts";

/** A large network's map is fetched this often by an open page. */
const REFETCH_SECONDS = 5;
const MAP_REQUESTS = 12;
const QUESTION_REQUESTS = 3;
const LAYOUT_WAIT_MS = 120_000;

/** Time that the main thread has spent on a CPU, which other programs on the machine do not stretch. From Linux's /proc. */
const mainThreadMs = (): number => Number(readFileSync("/proc/thread-self/schedstat", "utf8").split(" ")[0]) / 1e6;

interface Cost {
  ms: number;
  /** The longest stretch without a turn of the event loop. */
  pauseMs: number;
}

async function costOf(work: () => Promise<unknown>): Promise<Cost> {
  const began = mainThreadMs();
  let [last, pauseMs] = [began, 0];
  const ticker = setInterval(() => {
    pauseMs = Math.max(pauseMs, mainThreadMs() - last);
    last = mainThreadMs();
  }, 1);
  await work().finally(() => clearInterval(ticker));
  return { ms: mainThreadMs() - began, pauseMs: Math.max(pauseMs, mainThreadMs() - last) };
}

type Task = [name: string, times: number, work: () => Promise<unknown>];

async function measure(fleet: MemoryFleet, [name, times, work]: Task): Promise<Row> {
  const costs: Cost[] = [];
  let reply: unknown;
  while (costs.length < times) {
    await fleet.pass(REFETCH_SECONDS);
    await setImmediate();
    costs.push(await costOf(async () => (reply = await work())));
  }
  const row = {
    Request: name,
    "Median CPU, ms": percentile(
      costs.map(({ ms }) => ms),
      0.5,
    ),
    "Most CPU, ms": Math.max(...costs.map(({ ms }) => ms)),
    "Longest pause, ms": Math.max(...costs.map(({ pauseMs }) => pauseMs)),
    "Reply, kB": typeof reply === "string" ? reply.length / 1000 : "",
  };
  console.error(JSON.stringify(row));
  return row;
}

function tasksFor(fleet: MemoryFleet, { nodes, links, whole }: MapView): Task[] {
  const { features, services } = fleet.server;
  const trunk = (whole?.busiest.links ?? links).find(({ type }) => type === "trunk");
  const area = nodes.find(({ cluster }) => cluster)?.cluster?.area ?? {};
  const size = services.network.all().length;
  const [from, to, farthest] = [0, Math.min(200, size >> 2), size >> 1].map(nodeName);
  const ask = (name: string, path: string, body?: object, times = QUESTION_REQUESTS): Task => [
    name,
    times,
    () => fleet.request(path, body),
  ];
  const job = features.flatMap(({ jobs }) => jobs ?? []).find(({ name }) => name === "route-changes");
  return [
    ask("Map", "/topology/view", undefined, MAP_REQUESTS),
    ask("Map, zoomed in on a cluster", `/topology/view?${new URLSearchParams(area)}`),
    ask("Map, at a past time", `/topology/view?at=${new Date(services.clock.now()).toISOString()}`),
    ask("Which route?", "/paths", { from, to, txBps: 64_000, rxBps: 64_000 }),
    ask("Which route?, refused", "/paths", { from, to: farthest, txBps: 4e9 }),
    ask("Which route?, PNNI", "/paths", { from, to, routing: "pnni" }),
    ask("Route matrix, 64 by 64", "/route-matrix"),
    ["Recording every link for route history", 1, async () => job?.run(services.stopping)],
    ask("A route's history", `/route-matrix/history?from=${from}&to=${to}`),
    ask("What if a trunk fails?", "/planning/failure", { links: [trunk?.id] }),
    ask("What if a node fails?", "/planning/failure", { nodes: [from] }),
    ask("Single points of failure", "/planning/single-points"),
    ask("Connections off their best route", "/pors-connections/off-route", undefined, 1),
  ];
}

/** What the map and the planning questions cost the main thread, with readings that change as if they were polled. */
export async function benchPlanning({ switches, profile }: Load): Promise<void> {
  const fleet = await MemoryFleet.start(switches);
  await fleet.pass(60);
  const { bus, network } = fleet.server.services;
  for (const { id } of network.all()) bus.publish({ topics: ["switches"], switchId: id, pollRevision: 1 });
  const { total: services } = JSON.parse(await fleet.request("/services?limit=0"));
  const session = new Session();
  session.connect();
  if (profile) await session.post("Profiler.enable").then(() => session.post("Profiler.start"));

  const rows = [await measure(fleet, ["Map, the first time", 1, () => fleet.request("/topology/view")])];
  const began = Date.now();
  while ((await loadPlaces(fleet.server.services.db)).size < switches) {
    if (Date.now() - began > LAYOUT_WAIT_MS) throw new Error("The layout was not stored");
    await sleep(250);
  }
  const layoutSeconds = (Date.now() - began) / 1000;
  const view = mapViewSchema.parse(JSON.parse(await fleet.request("/topology/view")));
  for (const task of tasksFor(fleet, view)) rows.push(await measure(fleet, task));

  if (profile) writeFileSync(profile, JSON.stringify((await session.post("Profiler.stop")).profile));
  const { nodes = view.nodes.length, trunks = view.links.length, pnniLinks = 0 } = view.whole ?? {};
  printTable(
    `${nodes} nodes, ${trunks} trunks, ${pnniLinks} PNNI links and ${services} PORS connections. The layout's thread took ${layoutSeconds} s more`,
    rows,
  );
}
