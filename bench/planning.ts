import { setTimeout as sleep } from "node:timers/promises";
import { listOf, switchSchema } from "@trunkwatch/api";
import { type MapView, mapViewSchema } from "@trunkwatch/api/topology";
import { importFleet, startAgents } from "./fleet.ts";
import type { Load } from "./load.ts";
import { Server } from "./processes.ts";
import { percentile, printTable, type Row, timed } from "./report.ts";

const MAP_REQUESTS = 40;
const QUESTION_REQUESTS = 3;
const BETWEEN_REQUESTS_MS = 1000;
const LONGEST_WAIT_MS = 15 * 60_000;

type Request = [name: string, times: number, path: string, body?: object];

/** Takes the longest of each request's times, unless there are enough for a percentile. */
async function measure(server: Server, [name, times, path, body]: Request): Promise<Row> {
  const samples: number[] = [];
  let bytes = 0;
  await server.probe("longestPause");
  while (samples.length < times) {
    const { ms, result } = await timed(() => server.text(path, body));
    samples.push(ms);
    bytes = result.length;
    await sleep(Math.max(0, BETWEEN_REQUESTS_MS - ms));
  }
  const row = {
    Request: name,
    Times: times,
    "Median, ms": percentile(samples, 0.5),
    "p95, ms": percentile(samples, 0.95),
    "Reply, kB": bytes / 1000,
    "Longest pause, ms": await server.probe("longestPause"),
  };
  console.error(JSON.stringify(row));
  return row;
}

/** Keeps the map open until every switch has been polled and every node has its place. */
async function watchImport(server: Server): Promise<Row> {
  const samples: number[] = [];
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (let settledRounds = 0; settledRounds < MAP_REQUESTS; ) {
    if (Date.now() > deadline) throw new Error("The first round of polls did not end");
    samples.push((await timed(() => server.text("/topology/view"))).ms);
    const { total } = await server.call(listOf(switchSchema), "/switches?reachability=pending&limit=0");
    if (total === 0) settledRounds++;
    await sleep(BETWEEN_REQUESTS_MS);
  }
  return {
    Request: "Map, during the import and layout",
    Times: samples.length,
    "Median, ms": percentile(samples, 0.5),
    "p95, ms": percentile(samples, 0.95),
    "Longest pause, ms": await server.probe("longestPause"),
  };
}

function requestsFor({ nodes, links, whole }: MapView): Request[] {
  const trunk = (whole?.busiest.links ?? links).find(({ type }) => type === "trunk");
  const area = nodes.find(({ cluster }) => cluster)?.cluster?.area ?? {};
  const from = trunk?.ends[0].nodeId;
  const question = (name: string, path: string, body?: object): Request => [name, QUESTION_REQUESTS, path, body];
  const to = (nodes.find(({ cluster }) => cluster)?.cluster?.hubId ?? nodes[0]?.id) as string;
  return [
    ["Map", MAP_REQUESTS, "/topology/view"],
    ["Map, zoomed in on a cluster", MAP_REQUESTS / 2, `/topology/view?${new URLSearchParams(area)}`],
    question("Map, a minute ago", `/topology/view?at=${new Date(Date.now() - 60_000).toISOString()}`),
    question("Which route?", "/paths", { from, to, txBps: 64_000, rxBps: 64_000 }),
    question("Which route? with PNNI", "/paths", { from, to, routing: "pnni" }),
    question("Route matrix, 64 by 64", "/route-matrix"),
    question("A route's history", `/route-matrix/history?from=${from}&to=${to}`),
    question("What if a trunk fails?", "/planning/failure", { links: [trunk?.id] }),
    question("What if a node fails?", "/planning/failure", { nodes: [from] }),
    question("Single points of failure", "/planning/single-points"),
    question("Connections off their best route", "/pors-connections/off-route"),
  ];
}

/** The map and the planning questions, one after another, while the server polls the whole fleet. */
export async function benchPlanning({ switches, pollSeconds, profile }: Load): Promise<void> {
  const [agents, server] = await Promise.all([startAgents(switches), Server.start()]);
  await importFleet(server, agents, { pollSeconds });
  const rows = [await watchImport(server)];
  console.error(JSON.stringify(rows[0]));
  const view = await server.call(mapViewSchema, "/topology/view");
  if (profile) await server.probe("startProfile");
  for (const request of requestsFor(view)) rows.push(await measure(server, request));
  if (profile) await server.probe("saveProfile", profile);
  const { nodes = view.nodes.length, trunks = view.links.length, pnniLinks = 0 } = view.whole ?? {};
  printTable(`${nodes} nodes, ${trunks} trunks and ${pnniLinks} PNNI links, polled every ${pollSeconds} s`, rows);
}
