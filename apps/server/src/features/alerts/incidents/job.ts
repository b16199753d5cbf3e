import type { Services } from "../../../network/services.ts";
import { SECOND } from "../../../platform/runtime/clock.ts";
import type { Job } from "../../../platform/runtime/jobs.ts";
import { ownTurn } from "../../../platform/runtime/turns.ts";
import { REGROUP } from "../changes.ts";
import { loadWindows } from "../maintenance/store.ts";
import type { Rereads } from "../rereads.ts";
import { type OpenIncident, surveyIncidents } from "./survey.ts";

/** With nothing changed, time alone starts and ends maintenance, and makes reminders due. */
const IDLE_PASS_MS = 5 * SECOND;
/** Added for each firing alert, so that thousands of them do not keep the server busy. */
const IDLE_MS_PER_ALERT = 2;
const SHORTEST_REST_MS = SECOND / 4;
/** The job rests this many times as long as a pass took, so constant change costs a twentieth of the server's time. */
const REST_FACTOR = 19;

/** Answers when it next wants to be called, if that is known. */
export type Notify = (incidents: readonly OpenIncident[], now: number) => Promise<number>;

/**
 * Polls of different switches commit independently, so whatever looks across switches happens here, on one server
 * at a time. Each pass starts from the database; memory only says when a pass is worth making.
 */
export function incidentsJob(services: Services, rereads: Rereads, notify: Notify): Job {
  const { db, bus, clock, network, stopping } = services;
  let changed = true;
  let [lastPassAt, nextPassAt] = [0, 0];
  let busyMs = 0;
  let activeWindows = "";
  let awaited = new Set<string | undefined>();
  const unsubscribe = bus.subscribe(({ topics, switchId }) => {
    changed ||= topics.includes(REGROUP) || awaited.has(switchId);
  });
  stopping.addEventListener("abort", unsubscribe);

  return {
    name: "incidents",
    get everyMs() {
      return Math.min(Math.max(SHORTEST_REST_MS, REST_FACTOR * busyMs), IDLE_PASS_MS);
    },
    async run() {
      const now = clock.now();
      busyMs = 0;
      if (!changed && now >= lastPassAt && now < nextPassAt) return;
      changed = false;
      [lastPassAt, nextPassAt] = [now, now + IDLE_PASS_MS];
      await network.settled();
      const began = performance.now();
      const incidents = await surveyIncidents(services, now);
      // Silent switches share one list of witnesses, which is flattened once.
      const unasked = new Set([...new Set(incidents.map(({ hold }) => hold?.unasked ?? []))].flat());
      for (const switchId of unasked) if (!rereads.isReading(switchId)) rereads.request(switchId);
      awaited = unasked;
      nextPassAt += IDLE_MS_PER_ALERT * incidents.reduce((count, { members }) => count + members.length, 0);
      await ownTurn();
      nextPassAt = Math.min(nextPassAt, await notify(incidents, now));

      const active = (await loadWindows(db, now)).flatMap(({ id, active }) => (active ? id : [])).join();
      if (active !== activeWindows) bus.publish({ topics: ["maintenance"] });
      activeWindows = active;
      busyMs = performance.now() - began;
    },
  };
}
