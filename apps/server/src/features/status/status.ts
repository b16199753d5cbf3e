import type { Status } from "@trunkwatch/api";
import type { Services } from "../../network/services.ts";
import { BUILD } from "../../platform/runtime/build.ts";
import { isoTime, SECOND } from "../../platform/runtime/clock.ts";

const STALL_MARGIN_MS = 15 * SECOND;

/** Polling has stalled when no poll, on any server, has got anywhere for longer than the timetable and timeouts explain. */
function pollingStalledSince({ network, poller, clock }: Services): number | null {
  const active = network.all().filter((view) => !view.record.settings.paused);
  if (active.length === 0) return null;
  let since = clock.now() - (performance.now() - poller.lastProgress);
  let allowedMs = Infinity;
  for (const { record, snapshot } of active) {
    const { pollSeconds, timeoutMs, retries } = record.settings;
    const lastPoll = snapshot.status?.lastPoll;
    since = Math.max(since, lastPoll ? Date.parse(lastPoll.at) + lastPoll.durationMs : record.createdAt);
    allowedMs = Math.min(allowedMs, Math.max(pollSeconds * SECOND, timeoutMs * (retries + 1)) + STALL_MARGIN_MS);
  }
  return clock.now() - since > allowedMs ? Math.round(since) : null;
}

export function statusOf(services: Services): Status {
  return {
    version: BUILD.version,
    build: BUILD.id,
    simulated: services.settings.simulated,
    now: isoTime(services.clock.now()),
    pollingStalledSince: isoTime(pollingStalledSince(services)),
    warnings: services.warnings.list(),
  };
}
