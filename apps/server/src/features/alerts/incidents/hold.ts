import { MINUTE } from "../../../platform/runtime/clock.ts";
import { depthOf } from "./depth.ts";
import type { LocatedAlert } from "./relations.ts";

const LONGEST_WAIT_FOR_POLL_MS = 2 * MINUTE;
const LONGEST_WAIT_FOR_CAUSE_MS = 5 * MINUTE;

export interface Hold {
  reason: "awaitingPoll" | "causePending";
  /** The switches that have not been asked since the trouble began. */
  unasked: string[];
}

export interface Witnesses {
  wasAskedSince(switchId: string, time: number): boolean;
  /** The switches to ask whether the server's own link worked after a time; none if that is known. */
  ofLink(since: number): string[];
}

/**
 * Why it is too early to notify of an incident. A trunk that is down may be the first sign of a dead switch,
 * a silent switch of the server's own link, a service of anything on its route, and a trap of anything at all.
 */
export function holdOf(
  head: LocatedAlert,
  pendingRelatives: readonly LocatedAlert[],
  { wasAskedSince, ofLink }: Witnesses,
  now: number,
): Hold | undefined {
  const { data, around } = head;
  const waited = Math.abs(now - (data.track.firedAt ?? now));
  const witnesses = new Set([
    ...(data.trap ? [data.switchId] : []),
    ...(data.outage || data.redundant ? [...around.farEnds, ...around.route].map(({ switchId }) => switchId) : []),
  ]);
  const unasked =
    around.suspectedFault === "link"
      ? ofLink(data.track.onsetAt)
      : [...witnesses].filter((switchId) => !wasAskedSince(switchId, data.track.onsetAt));
  if (unasked.length > 0 && waited < LONGEST_WAIT_FOR_POLL_MS) return { reason: "awaitingPoll", unasked };
  const deeper = pendingRelatives.some((other) => depthOf(other.data) < depthOf(data));
  return deeper && waited < LONGEST_WAIT_FOR_CAUSE_MS ? { reason: "causePending", unasked: [] } : undefined;
}
