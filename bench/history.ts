import { join } from "node:path";
import { createServer } from "../apps/server/src/commands/server/wiring.ts";
import { addSwitch } from "../apps/server/src/features/switches/changes.ts";
import { decodeBlock } from "../apps/server/src/network/history/block.ts";
import { LEVELS } from "../apps/server/src/network/history/store.ts";
import { packHistory } from "../apps/server/src/network/history/upkeep.ts";
import { openSqliteFile } from "../apps/server/src/platform/db/sqlite-driver.ts";
import { DAY, floorTo, HOUR, MINUTE } from "../apps/server/src/platform/runtime/clock.ts";
import { DEFAULT_SETTINGS } from "../apps/server/src/platform/settings.ts";
import { modelRing } from "./agents/model.ts";
import { serveFleet } from "./agents/serve.ts";
import { onCleanUp, scratchFolder } from "./processes.ts";
import { printTable } from "./report.ts";

const SWITCHES = 4;
const HOURS = 3;

/** Real polls on a clock that jumps a minute at a time, then the pages that SQLite really uses for them. */
export async function benchHistory(): Promise<void> {
  let now = floorTo(Date.now(), DAY) + 14 * HOUR;
  const clock = { now: (): number => now };
  const running = await serveFleet(modelRing(30), 30, clock.now);
  onCleanUp(() => running.close());
  const dataDir = scratchFolder();
  const server = await createServer({ ...DEFAULT_SETTINGS, dataDir, trapPort: 0, logLevel: "silent" }, { clock });
  const { services } = server;
  for (const port of running.ports.slice(0, SWITCHES))
    await addSwitch(services, { host: "127.0.0.1", port, community: "public" });
  for (const end = now + HOURS * HOUR; now < end; now += MINUTE) {
    for (const { id } of services.network.all()) await services.poller.pollIfDue(id);
  }
  const before = process.cpuUsage();
  await packHistory(services.db, now + HOUR);
  const { user, system } = process.cpuUsage(before);
  await server.close();

  const file = openSqliteFile(join(dataDir, "trunkwatch.db"));
  const number = (query: string): number => Number(Object.values(file.prepare(query).get())[0]);
  file.exec(`delete from history_blocks where level != ${LEVELS.pollsOfHour}; vacuum`);
  const samples = number("select sum(samples) from history_blocks");
  const bytes = number("select sum(pgsize) from dbstat where name like 'history_blocks%'");
  let varying = 0;
  for (const { data } of file.prepare("select data from history_blocks").all()) {
    for (const series of decodeBlock(data).readings.values()) {
      const known = [...series.values()].map((samples) => samples.filter((sample) => sample !== null));
      for (const samples of known) if (new Set(samples).size > 1) varying += samples.length;
    }
  }
  file.close();
  printTable(`History of ${SWITCHES} switches over ${HOURS} hours, with its indexes`, [
    {
      Samples: samples,
      Bytes: bytes,
      "Bytes a sample": bytes / samples,
      "Samples of series that vary, %": (100 * varying) / samples,
      "Bytes for each of those": bytes / varying,
      "Samples a switch a minute": samples / SWITCHES / HOURS / 60,
      "CPU to pack a switch's hour, ms": (user + system) / 1000 / SWITCHES / HOURS,
    },
  ]);
}
