import { setTimeout as sleep } from "node:timers/promises";
import { historySchema, listOf, type PollResult, switchSchema } from "@trunkwatch/api";
import { openBeside } from "../apps/server/src/platform/db/beside.ts";
import { startPostgres } from "../apps/server/src/testing/postgres.ts";
import { type Agents, type Fleet, importFleet, startAgents } from "./fleet.ts";
import { type Location, onCleanUp, Server, scratchFolder, stolenSeconds } from "./processes.ts";
import { printTable, type Row } from "./report.ts";
import { Viewer } from "./viewer.ts";
import { addWeek } from "./week.ts";

const HAND_OVER_SECONDS = 35;
const LATE_MS = 1000;
const LONGEST_WAIT_SECONDS = 2100;
/** A dead switch's poll is stored only when its last retry has timed out. */
const LAST_POLL_MS = 20_000;
/** As docs/deployment.md advises. Node takes these only as it starts. */
const LARGE_NETWORK = {
  fromSwitches: 1500,
  env: { NODE_OPTIONS: "--max-old-space-size=6144 --max-semi-space-size=64 --v8-pool-size=1" },
};

export interface Load {
  switches: number;
  pollSeconds: number;
  /** How many intervals each measurement lasts. */
  rounds: number;
  /** Where to write a CPU profile of one further interval. */
  profile: string | undefined;
}

function startServer({ switches }: Load, location?: Location): Promise<Server> {
  return Server.start(location, switches >= LARGE_NETWORK.fromSwitches ? LARGE_NETWORK.env : {});
}

async function secondsUntil(isDone: () => Promise<boolean>): Promise<number> {
  const began = Date.now();
  while (!(await isDone())) {
    if (Date.now() - began > LONGEST_WAIT_SECONDS * 1000) throw new Error("The round of polls did not end");
    await sleep(1000);
  }
  return (Date.now() - began) / 1000;
}

async function countOf(server: Server, path: string): Promise<number> {
  return (await server.call(listOf(switchSchema), `${path}&limit=0`)).total;
}

/** One fleet, and the phases that it is put through. */
class Run {
  readonly #phases: { row: Row; from: number; to: number }[] = [];
  readonly #latencies: Row[] = [];
  #fleet: Fleet = { live: [], dead: [] };
  #chart: string | undefined;

  constructor(
    private readonly load: Load,
    private readonly agents: Agents,
  ) {}

  /** Runs `work` with a viewer on the first server, and notes what that cost. */
  async phase(name: string, servers: readonly Server[], work: (server: Server) => Promise<unknown>): Promise<void> {
    const [server] = servers;
    if (!server) return;
    const viewer = new Viewer(server);
    await server.probe("busyShare");
    if (this.#chart) viewer.clicks["A week's chart"] = this.#chart;
    if (this.#chart) viewer.clicks.Impact = `/impact?switchId=${this.#fleet.live[0]}`;
    const processes = [...servers, this.agents, { cpuSeconds: stolenSeconds }];
    const [from, before] = [Date.now(), processes.map((each) => each.cpuSeconds())];
    await work(server);
    const to = Date.now();
    const cores = processes.map((each, at) =>
      (((each.cpuSeconds() - (before[at] ?? 0)) * 1000) / (to - from)).toFixed(3),
    );
    await viewer.leave();
    const pauses = await Promise.all(servers.map((each) => each.probe("longestPause")));
    const row = {
      Phase: name,
      Seconds: (to - from) / 1000,
      "Cores taken by the host": cores.pop() ?? "",
      "Cores, agents": cores.pop() ?? "",
      "Cores, each server": cores.join(", "),
      "Peak MB": servers.map((each) => each.peakMegabytes().toFixed(0)).join(", "),
      "Heap MB": await server.probe("heapMegabytes"),
      "Main thread busy": await server.probe("busyShare"),
      "Longest pause, ms": Math.max(...pauses),
      "Longest GC, ms": await server.probe("longestCollection"),
    };
    const latencies = viewer.takeLatencies();
    console.error(JSON.stringify({ ...row, ...latencies }));
    this.#phases.push({ row, from, to });
    this.#latencies.push({ Phase: name, ...latencies });
  }

  /** Adds switches until there are `to`. */
  async import(first: Server, to = this.load.switches): Promise<void> {
    const from = this.#fleet.live.length + this.#fleet.dead.length;
    if (from >= to) return;
    await this.phase(`First round, from ${from} to ${to} switches`, [first], async (server) => {
      this.#fleet = await importFleet(server, this.agents, { pollSeconds: this.load.pollSeconds }, { from, to });
      await secondsUntil(async () => (await countOf(server, "/switches?reachability=pending")) === 0);
    });
    if (this.#chart) return;
    this.#chart = await addWeek(first, this.#fleet.live[0] ?? "");
    if ((await first.call(historySchema, this.#chart)).times.length < 160) throw new Error("The chart is not full");
  }

  /** An edit has each switch read in full once more, as soon as there is time. */
  async setInterval(first: Server, pollSeconds: number): Promise<void> {
    const ids = pollSeconds === this.load.pollSeconds ? [] : [...this.#fleet.live, ...this.#fleet.dead];
    this.load.pollSeconds = pollSeconds;
    if (ids.length === 0) return;
    await this.phase(`Changing the interval to ${pollSeconds} s`, [first], async (server) => {
      for (const id of ids) await server.text(`/switches/${id}`, { pollSeconds }, "PATCH");
    });
  }

  polling(name: string, servers: readonly Server[], rounds = this.load.rounds): Promise<void> {
    return this.phase(name, servers, () => sleep(rounds * this.load.pollSeconds * 1000));
  }

  async steady(name: string, server: Server): Promise<void> {
    await this.polling("Second round", [server], 1);
    await this.polling(name, [server]);
    if (!this.load.profile) return;
    await server.probe("startProfile");
    await this.polling("With a profiler attached", [server], 1);
    await server.probe("saveProfile", this.load.profile);
  }

  async report(title: string, location: Location): Promise<void> {
    await sleep(LAST_POLL_MS);
    const db = await openBeside(location);
    const rows = await db.selectFrom("polls").select(["switch_id", "result"]).execute();
    await db.destroy();
    const dead = new Set(this.#fleet.dead);
    const polls = rows.map((row) => ({ isLive: !dead.has(row.switch_id), ...(JSON.parse(row.result) as PollResult) }));
    const table = this.#phases.map(({ row, from, to }) => {
      const within = polls.filter(({ at }) => Date.parse(at) >= from && Date.parse(at) < to);
      return {
        ...row,
        Polls: within.length,
        "Live ones not ok": within.filter(({ isLive, status }) => isLive && status !== "ok").length,
        "Over 1 s late": within.filter(({ lateMs }) => lateMs > LATE_MS).length,
        "Latest, ms": within.reduce((latest, { lateMs }) => Math.max(latest, lateMs), 0),
      };
    });
    printTable(`${dead.size + this.#fleet.live.length} switches every ${this.load.pollSeconds} s, ${title}`, table);
    printTable("The viewer meanwhile, 95th percentile in ms", this.#latencies);
  }
}

/** One server on SQLite: an import, steady polling and, if wanted, `kill -9` and a restart. */
export async function benchFleet(load: Load, restarts: boolean): Promise<void> {
  const [agents, server] = await Promise.all([startAgents(load.switches), startServer(load)]);
  const run = new Run(load, agents);
  await run.import(server);
  await run.steady("Steady", server);
  if (restarts) {
    await sleep(LAST_POLL_MS);
    await server.kill();
    const killedAt = Date.now();
    const restarted = await startServer(load, server.location);
    await run.phase(`First round after a restart of ${Math.round((Date.now() - killedAt) / 1000)} s`, [restarted], () =>
      secondsUntil(async () => (await countOf(restarted, "/shelves?stale=true")) === 0),
    );
    await run.polling("Second round", [restarted], 1);
  }
  await run.report("on SQLite", server.location);
}

export type Step = Pick<Load, "switches" | "pollSeconds">;

/** One server on SQLite, measured after each step as its network grows and its poll interval is changed. */
export async function benchGrowth(load: Load, steps: readonly Step[]): Promise<void> {
  const [agents, server] = await Promise.all([startAgents(load.switches), startServer(load)]);
  const run = new Run({ ...load }, agents);
  for (const { switches, pollSeconds } of steps) {
    await run.setInterval(server, pollSeconds);
    await run.import(server, switches);
    await run.steady(`Steady, ${switches} switches every ${pollSeconds} s`, server);
    await run.report("on SQLite", server.location);
  }
}

/** One server on PostgreSQL, then two, then the first alone again after the second is killed. */
export async function benchPostgres(load: Load): Promise<void> {
  const cluster = await startPostgres({ durable: true });
  onCleanUp(cluster.remove);
  const location = { dataDir: scratchFolder(), databaseUrl: cluster.url };
  const [agents, first] = await Promise.all([startAgents(load.switches), startServer(load, location)]);
  const run = new Run(load, agents);
  await run.import(first);
  await run.steady("One server", first);
  const second = await startServer(load, location);
  await run.polling("A second server joins", [first, second], 1 + HAND_OVER_SECONDS / load.pollSeconds);
  await run.polling("Two servers", [first, second]);
  await second.kill();
  await run.polling("The second is killed", [first], 1);
  await run.report("on PostgreSQL", location);
}
