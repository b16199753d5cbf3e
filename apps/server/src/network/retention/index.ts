import { durationText } from "@trunkwatch/api/duration";
import { reclaimSpace } from "../../platform/db/reclaim.ts";
import { isDiskFull } from "../../platform/db/sqlite-driver.ts";
import { loadSetting, saveSetting } from "../../platform/db/stored-settings.ts";
import { isoTime, MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import type { Feature, Services } from "../services.ts";
import { advanceRetentionTime, isClockDoubted, type RetentionTime } from "./retention-time.ts";

const SETTING = "retention-time";

function clockWarning({ time, clockAt }: RetentionTime): string {
  const apart = durationText(Math.abs(clockAt - time) / SECOND);
  const cause = clockAt > time ? `has jumped ahead by ${apart}, or the server was off` : `has gone back by ${apart}`;
  return `The server's clock ${cause}. It says ${isoTime(clockAt).slice(0, 10)}: check it if that is wrong. Nothing is deleted early.`;
}

/** The one place from which anything is deleted for its age. */
export function retentionFeature(services: Services, features: readonly Feature[]): Feature {
  const { db, dialect, clock, network, warnings } = services;
  const steadyNow = (): number => clock.steady?.() ?? clock.now();
  let steppedAt = steadyNow();
  let clockAtStart = clock.now();

  async function step(): Promise<RetentionTime> {
    const stored = await loadSetting<RetentionTime>(db, SETTING);
    const before = stored ?? { time: clockAtStart, clockAt: clockAtStart, disagreedMs: 0 };
    const after = advanceRetentionTime(before, clock.now(), steadyNow() - steppedAt);
    try {
      await saveSetting(db, SETTING, after);
      steppedAt = steadyNow();
    } catch (error) {
      // A full disk is when expiry is needed most.
      if (!isDiskFull(error)) throw error;
    }
    return after;
  }

  async function run(stopping: AbortSignal): Promise<void> {
    const guarded = await step();
    if (isClockDoubted(guarded)) warnings.raise("clock", clockWarning(guarded));
    else warnings.clear("clock");
    for (const feature of features) await feature.expire?.(Math.min(guarded.time, guarded.clockAt), stopping);
    if (dialect === "sqlite") await reclaimSpace(db, stopping);
  }

  return {
    /** A database that has no retention time yet goes by its last poll. */
    async start() {
      const polls = network.all().flatMap(({ snapshot }) => snapshot.status?.lastPoll.at ?? []);
      const last = polls.sort().at(-1);
      if (last) clockAtStart = Date.parse(last);
    },
    jobs: [{ name: "retention", everyMs: 2 * MINUTE, run }],
  };
}
