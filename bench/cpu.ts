import { setTimeout as sleep } from "node:timers/promises";
import { pollResultSchema } from "@trunkwatch/api";
import { createNetwork } from "@trunkwatch/simulator";
import { polledColumns, SWITCH_SIZE } from "./agents/model.ts";
import { isDead } from "./agents/serve.ts";
import { startExporter } from "./exporter.ts";
import { importFleet, startAgents } from "./fleet.ts";
import { Server } from "./processes.ts";
import { printTable } from "./report.ts";

const SWITCHES = 30;
const ROUNDS = { warmUp: 5, measured: 5, exporter: 2 };
/** Rates are not worked out over a shorter time. */
const ROUND_MS = 2500;

/** The CPU of a full poll with rules, history and storage, beside that of the exporter's walk of the same columns. */
export async function benchCpu(profile: string | undefined): Promise<void> {
  const [agents, server] = await Promise.all([startAgents(SWITCHES), Server.start()]);
  // Paused, so that only the polls asked for here run.
  const { live } = await importFleet(server, agents, { paused: "true" });

  async function pollRounds(rounds: number): Promise<{ ms: number; values: number; requests: number }> {
    const before = server.cpuSeconds();
    let [values, requests] = [0, 0];
    for (let round = 0; round < rounds; round++) {
      const pause = sleep(ROUND_MS);
      for (const id of live) {
        const result = await server.call(pollResultSchema, `/switches/${id}/poll`, {});
        if (result.status !== "ok") throw new Error(`A poll gave ${JSON.stringify(result)}`);
        values += result.values;
        requests += result.requests;
      }
      await pause;
    }
    const polls = rounds * live.length;
    return { ms: ((server.cpuSeconds() - before) * 1000) / polls, values: values / polls, requests: requests / polls };
  }
  const first = await pollRounds(1);
  await pollRounds(ROUNDS.warmUp);
  if (profile) await server.probe("startProfile");
  const ours = await pollRounds(ROUNDS.measured);
  if (profile) await server.probe("saveProfile", profile);

  const { nodes } = createNetwork({ switches: SWITCHES, size: SWITCH_SIZE });
  const modules = [...new Map(nodes.map((node) => [node.family, node]))].map(([family, node]) => {
    const columns = polledColumns(node).filter((oid) => node.view.next(oid)?.oid.startsWith(`${oid}.`));
    return [family, { version: "2c", view: node.view, columns }] as const;
  });
  const exporter = await startExporter(Object.fromEntries(modules));
  const before = exporter.cpuSeconds();
  let values = 0;
  for (let round = 0; round < ROUNDS.exporter; round++) {
    for (const [position, { family }] of nodes.entries())
      if (!isDead(position)) values += await exporter.scrape(family, agents.ports[position] ?? 0);
  }
  const scrapes = ROUNDS.exporter * live.length;
  const theirMs = ((exporter.cpuSeconds() - before) * 1000) / scrapes;
  printTable("CPU for a full poll over SNMPv2c", [
    {
      "Exporter, values": values / scrapes,
      "Exporter, ms": theirMs,
      "Trunkwatch, values": ours.values,
      "Trunkwatch, requests": ours.requests,
      "Trunkwatch, ms": ours.ms,
      "Share of the exporter's": ours.ms / theirMs,
      "First poll, ms": first.ms,
    },
  ]);
}
