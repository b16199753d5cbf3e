import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { ringSizeFor } from "./agents/model.ts";
import { benchCpu } from "./cpu.ts";
import { benchFirstLoad } from "./first-load.ts";
import { benchHistory } from "./history.ts";
import { benchFleet, benchGrowth, benchPostgres } from "./load.ts";
import { measurePaths } from "./paths.ts";
import { benchPeer } from "./peer.ts";
import { benchPlanning } from "./planning.ts";
import { cleanUp } from "./processes.ts";
import { printTable } from "./report.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    recording: { type: "string" },
    profile: { type: "string" },
    rounds: { type: "string", default: "1" },
    interval: { type: "string", default: "60" },
    steps: { type: "string" },
    switches: { type: "string", default: "500" },
  },
});
const { profile } = values;
const load = {
  switches: Number(values.switches),
  pollSeconds: Number(values.interval),
  rounds: Number(values.rounds),
  profile,
};

const steps = (values.steps ?? `${Math.min(400, load.switches)},${load.switches}`).split(",").map((step) => {
  const [switches = 0, pollSeconds = load.pollSeconds] = step.split("@").map(Number);
  return { switches, pollSeconds };
});

const PARTS: Record<string, () => Promise<void>> = {
  cpu: () => benchCpu(profile),
  peer: () => benchPeer(values.recording),
  history: benchHistory,
  "first-load": benchFirstLoad,
  async paths() {
    const { nodes, trunks, times } = measurePaths();
    printTable(
      `A path over ${nodes} nodes and ${trunks} trunks`,
      times.map((row) => ({ ...row })),
    );
  },
  fleet: () => benchFleet(load, false),
  growth: () => benchGrowth(load, steps),
  restart: () => benchFleet(load, true),
  postgres: () => benchPostgres(load),
  planning: () => benchPlanning(load),
};

const isWithin = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (
  names.some((name) => !PARTS[name]) ||
  !(isWithin(load.rounds, 1, 30) && isWithin(load.pollSeconds, 5, 300) && isWithin(load.switches, 30, 4095)) ||
  !steps.every((step) => isWithin(step.switches, 30, load.switches) && isWithin(step.pollSeconds, 5, 300)) ||
  !ringSizeFor(load.switches)
) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join("|")}]... [options]
  --switches N      30 to 130, or up to 4095 if a number from 72 to 130 divides it (500)
  --steps N@S,...   the sizes and intervals that "growth" goes through (400, then all)
  --interval S      seconds between polls, 5 to 300 (60)
  --rounds N        intervals to measure for, 1 to 30 (1)
  --profile FILE    write the server's CPU profile
  --recording FILE  the switch for "peer"`);
  process.exit(1);
}

console.log(`${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of names) {
  try {
    await PARTS[name]?.();
  } finally {
    await cleanUp();
  }
}
