import { listOf, rowSchema } from "@trunkwatch/api";
import type { Block } from "../apps/server/src/network/history/block.ts";
import { summarizeHour } from "../apps/server/src/network/history/hourly.ts";
import { blockOfPoll, insertBlock, LEVELS } from "../apps/server/src/network/history/store.ts";
import { openBeside } from "../apps/server/src/platform/db/beside.ts";
import { DAY, floorTo, HOUR, isoTime, MINUTE } from "../apps/server/src/platform/runtime/clock.ts";
import type { Server } from "./processes.ts";

const WEEK = 7 * DAY;

function hourLike({ readings }: Block, start: number): Block {
  const times = Array.from({ length: 60 }, (_, minute) => start + minute * MINUTE);
  const vary = (value: number, time: number): number => Math.round(value * (1 + Math.sin(time) / 5));
  const hour: Block = { times, steps: times.map(() => MINUTE), readings: new Map() };
  for (const [name, series] of readings) {
    const varied = [...series].map(
      ([key, [value = null]]) =>
        [key, times.map((time) => (typeof value === "number" ? vary(value, time) : value))] as const,
    );
    hour.readings.set(name, new Map(varied));
  }
  return hour;
}

/** Gives one switch's trunks a week of polls that vary around their present values. Answers a chart's path. */
export async function addWeek(server: Server, switchId: string): Promise<string> {
  const { items } = await server.call(listOf(rowSchema("trunk")), `/trunks?switchId=${switchId}`);
  const now = Date.now();
  const present = blockOfPoll("trunk", items, now, MINUTE);
  const db = await openBeside(server.location);
  for (let start = floorTo(now - WEEK, HOUR); start + 2 * HOUR < now; start += HOUR) {
    const hour = hourLike(present, start);
    await insertBlock(db, { switchId, kind: "trunk" }, LEVELS.pollsOfHour, start, hour);
    await insertBlock(db, { switchId, kind: "trunk" }, LEVELS.hour, start, summarizeHour(hour, start));
  }
  await db.destroy();
  const metrics = "metric=trunk.txUtilizationPercent&metric=trunk.rxUtilizationPercent";
  return `/history?switchId=${switchId}&name=${items[0]?.name}&${metrics}&from=${isoTime(now - WEEK)}`;
}
