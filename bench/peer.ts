import { readFileSync } from "node:fs";
import { pollResultSchema, switchSchema } from "@trunkwatch/api";
import { catalogOf, FAMILIES, SYSTEM_GROUP } from "@trunkwatch/mib";
import { columnsFor } from "@trunkwatch/passport";
import { TIERS } from "@trunkwatch/passport/kinds";
import { createNetwork } from "@trunkwatch/simulator";
import { type Agent, type MibView, parseRecording, sortedView, startAgent } from "@trunkwatch/simulator/agent";
import type { Varbind } from "@trunkwatch/snmp";
import { elementBytes, encodeValue } from "../packages/simulator/src/agent/ber.ts";
import { varbind } from "../packages/simulator/src/agent/message.ts";
import { startExporter, walk } from "./exporter.ts";
import { onCleanUp, Server } from "./processes.ts";
import { percentile, printTable, type Row, timed } from "./report.ts";

const ROUND_TRIP_MS = 5;
const MESSAGE_BYTES = 1400;
/** Around the varbinds of a reply with the community `public` and a four-byte request id. */
const HEADER_BYTES = 35;
const OUR_RUNS = 9;
const EXPORTER_RUNS = { "1": 1, "2c": 5 };
const VERSIONS = ["1", "2c"] as const;

/** A recording without its Vccs, or else one simulated switch, frozen so that neither poller pays for simulating it. */
function loadSwitch(recording: string | undefined): MibView {
  if (recording) {
    const isOfVcc = (oid: string): boolean =>
      FAMILIES.some((family) => catalogOf(family).locate(oid)?.attribute.name.startsWith("atmIfVcc"));
    return sortedView(parseRecording(readFileSync(recording, "utf8")).filter(({ oid }) => !isOfVcc(oid)));
  }
  const [node] = createNetwork({ switches: 30, size: { trunks: 20, interfaces: 24, circuits: 50 } }).nodes;
  if (!node) throw new Error("The simulator made no switch");
  return sortedView([SYSTEM_GROUP, catalogOf(node.family).root].flatMap((prefix) => walk(node.view, prefix)));
}

/** A bound that no packing can beat: the values' bytes over the room in a reply. */
function fewestDatagrams(varbinds: readonly Varbind[]): number {
  const bytes = varbinds.reduce(
    (sum, { oid, value }) => sum + elementBytes(varbind(oid, encodeValue(value)).length),
    0,
  );
  return Math.ceil(bytes / (MESSAGE_BYTES - HEADER_BYTES));
}

interface Measured {
  ms: number;
  requests: number;
}

async function measure(agent: Agent, runs: number, work: () => Promise<void>): Promise<Measured> {
  const times: number[] = [];
  agent.resetCounters();
  for (let run = 0; run < runs; run++) times.push((await timed(work)).ms);
  if (agent.counters.mostInFlight !== 1) throw new Error("More than one request was in flight");
  return { ms: percentile(times, 0.5), requests: agent.counters.requests / runs };
}

export async function benchPeer(recording: string | undefined): Promise<void> {
  const view = loadSwitch(recording);
  const polled = FAMILIES.flatMap((family) => TIERS.flatMap((tier) => columnsFor(family, tier)));
  const columns = [...new Set(polled)].filter((oid) => walk(view, oid).length > 0);
  const values = columns.flatMap((oid) => walk(view, oid));
  const fewest = fewestDatagrams(values);
  const exporter = await startExporter(
    Object.fromEntries(VERSIONS.map((version) => [version, { version, view, columns }])),
  );
  const server = await Server.start();

  const rows: Row[] = [];
  for (const version of VERSIONS) {
    const agent = await startAgent({ view, delayMs: ROUND_TRIP_MS, messageBytes: MESSAGE_BYTES });
    onCleanUp(() => agent.close());
    const theirs = await measure(agent, EXPORTER_RUNS[version], async () => {
      const samples = await exporter.scrape(version, agent.port);
      if (samples !== values.length) throw new Error(`The exporter gave ${samples} of ${values.length} values`);
    });

    // Paused, so that only the polls asked for here run.
    const { id } = await server.call(switchSchema, "/switches", {
      host: "127.0.0.1",
      port: agent.port,
      community: "public",
      version,
      paused: true,
    });
    async function poll(): Promise<void> {
      const result = await server.call(pollResultSchema, `/switches/${id}/poll`, {});
      if (result.status !== "ok" || result.values < values.length)
        throw new Error(`The poll gave ${JSON.stringify(result)}`);
    }
    const [first, ours] = [await measure(agent, 1, poll), await measure(agent, OUR_RUNS, poll)];
    rows.push({
      SNMP: `v${version}`,
      "Exporter, requests": theirs.requests,
      "Exporter, ms": theirs.ms,
      "Trunkwatch, requests": ours.requests,
      "Trunkwatch, ms": ours.ms,
      "Times faster": theirs.ms / ours.ms,
      "Requests over fewest": ours.requests / fewest,
      "First poll, requests": first.requests,
      "First poll, ms": first.ms,
    });
  }
  printTable(
    `A full poll of ${values.length} values in ${columns.length} columns, which need at least ${fewest} datagrams`,
    rows,
  );
}
