import { evaluateReplayedServices, surveyIncidents } from "../../features/alerts/index.ts";
import { clearAvailabilityGaps, recordReplayedServices } from "../../features/availability/index.ts";
import { clearHistory } from "../../network/history/store.ts";
import { clearPollLog } from "../../network/polling/log.ts";
import type { Services } from "../../network/services.ts";
import { DAY, MINUTE, SECOND } from "../../platform/runtime/clock.ts";
import type { Past } from "./past.ts";

/** Long enough for an alert that waits before it fires. */
const RECHECK_AFTER_MS = 6 * MINUTE;
/** So that the first live poll already gives rates. */
const BASELINE_MS = 5 * SECOND;

/**
 * Polls the failures and recoveries since `past.time` as they happened, so that events, alerts and each "since" are real.
 * The server's clock and reader must be those of `past` meanwhile. `switchIds` is by node name.
 */
export async function replayPast(
  services: Services,
  past: Past,
  switchIds: ReadonlyMap<string, string>,
): Promise<void> {
  const { db, poller } = services;
  const { origin } = past.network.world;
  const everyNode = [...switchIds.keys()];
  // Every poll delays the start, so the weeks before the last day get one for each failure and recovery, and no more.
  const outages = past.network.changesBetween(past.time, origin - DAY, { faultsOnly: true });
  const changes = past.network.changesBetween(origin - DAY, origin - RECHECK_AFTER_MS);
  const starts = new Set([past.time, origin - DAY]);
  const visits = [
    ...[...starts].map((time) => ({ time, nodes: everyNode, tiers: undefined })),
    ...[...outages, ...changes].map((change) => ({ ...change, tiers: undefined })),
    ...changes.map(({ time, nodes }) => ({ time: time + RECHECK_AFTER_MS, nodes, tiers: ["state"] as const })),
    { time: origin - BASELINE_MS, nodes: everyNode, tiers: undefined },
  ];
  for (const { time, nodes, tiers } of visits.sort((one, other) => one.time - other.time)) {
    past.time = time;
    for (const id of nodes.flatMap((name) => switchIds.get(name) ?? [])) await poller.poll(id, tiers);
    await recordReplayedServices(services, time);
    await evaluateReplayedServices(services, time);
    await surveyIncidents(services, time);
  }
  // Rates over such long intervals would be kinks in the charts, and no request was really sent.
  await clearHistory(db);
  await clearPollLog(db);
  await clearAvailabilityGaps(db);
}
