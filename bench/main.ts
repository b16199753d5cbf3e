import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { benchFirstLoad } from "./first-load.ts";
import { benchHistory } from "./history.ts";
import { benchLoad } from "./load.ts";
import { measurePaths } from "./paths.ts";
import { benchPeer } from "./peer.ts";
import { cleanUp } from "./processes.ts";
import { printTable } from "./report.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    recording: { type: "string" },
    minutes: { type: "string", default: "2" },
    switches: { type: "string", default: "500" },
  },
});
const [minutes, switches] = [Number(values.minutes), Number(values.switches)];

const PARTS: Record<string, () => Promise<void>> = {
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
  small: () => benchLoad([{ switches: switches / 10 }], minutes),
  large: () => benchLoad([{ switches }], minutes),
  postgres: () =>
    benchLoad(
      [1, 2].map((postgresServers) => ({ switches, postgresServers })),
      minutes,
    ),
};

const names = positionals.length > 0 ? positionals : Object.keys(PARTS);
if (
  names.some((name) => !PARTS[name]) ||
  !(Number.isInteger(minutes) && minutes >= 1 && minutes <= 30) ||
  !(switches >= 300 && switches % 10 === 0)
) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(PARTS).join("|")}]... [--recording FILE] [--minutes 1-30] [--switches 300|310|...]`,
  );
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
