import type { AlertState } from "@trunkwatch/api/alerts";
import { MINUTE } from "../../platform/runtime/clock.ts";

/** What one observation says. `between` lies between the threshold and the clear level. */
export type Verdict = "breach" | "between" | "clear" | "missing";

/** An alert's place in its life cycle. */
export interface Track {
  state: AlertState;
  startedAt: number;
  /** When the condition last began, which is later than `startedAt` if it came back. */
  onsetAt: number;
  firedAt: number | null;
  /** Kept while an alert that has come back is pending. */
  resolvedAt: number | null;
  /** Until then, the condition's return reopens this alert and makes no new one. */
  reopenUntil: number | null;
  firings: number;
  flapping: boolean;
  /** While flapping: since when it has been clear. */
  clearSince: number | null;
  /** While flapping: when the condition last came back. `onsetAt` stays, since it never resolved. */
  returnedAt?: number;
}

export interface Timing {
  forMs: number;
  flapMs: number;
}

export interface Step {
  /** Undefined where there is no alert, or a pending one came to nothing. */
  track: Track | undefined;
  reason: "unchanged" | "pending" | "dropped" | "fired" | "flapping" | "bounced" | "resolved";
}

const FIRINGS_TO_FLAP = 3;

/** Ten polls, up to ten minutes, but never fewer than three reads of the component. */
export function flapWindowMs(pollMs: number, readMs: number): number {
  return Math.max(Math.min(10 * pollMs, 10 * MINUTE), 3 * readMs);
}

/** Whether the next observation still belongs to this alert. */
export function isLive({ state, reopenUntil }: Track, now: number): boolean {
  return state !== "resolved" || (reopenUntil !== null && now <= reopenUntil);
}

export function newTrack(now: number): Track {
  const times = { startedAt: now, onsetAt: now, firedAt: null, resolvedAt: null, reopenUntil: null, clearSince: null };
  return { state: "pending", firings: 0, flapping: false, ...times };
}

/** Ends an alert for good, whatever its condition. */
export function close(track: Track, now: number): Step {
  if (track.firings === 0) return { track: undefined, reason: "dropped" };
  const resolvedAt = track.resolvedAt ?? Math.max(now, track.startedAt);
  const closed: Track = { ...track, state: "resolved", resolvedAt, reopenUntil: null, clearSince: null };
  return { track: closed, reason: track.state === "firing" ? "resolved" : "dropped" };
}

function whilePending(track: Track, verdict: Verdict, now: number, { forMs }: Timing): Step {
  if (verdict !== "breach")
    return { track: track.firings > 0 ? { ...track, state: "resolved" } : undefined, reason: "dropped" };
  // A clock that steps back must not lengthen the wait by the size of its step.
  const onsetAt = Math.min(track.onsetAt, now);
  if (now - onsetAt < forMs) return { track: { ...track, onsetAt }, reason: "pending" };
  const firings = track.firings + 1;
  const flapping = firings >= FIRINGS_TO_FLAP;
  return {
    track: { ...track, state: "firing", onsetAt, firedAt: now, resolvedAt: null, reopenUntil: null, firings, flapping },
    reason: flapping ? "flapping" : "fired",
  };
}

function whileFiring(track: Track, verdict: Verdict, now: number, { flapMs }: Timing): Step {
  if (verdict === "breach" && track.clearSince !== null)
    return { track: { ...track, clearSince: null, returnedAt: now, firings: track.firings + 1 }, reason: "bounced" };
  if (verdict !== "clear") return { track, reason: "unchanged" };
  if (!track.flapping) {
    const resolvedAt = Math.max(now, track.startedAt);
    return { track: { ...track, state: "resolved", resolvedAt, reopenUntil: now + flapMs }, reason: "resolved" };
  }
  const clearSince = Math.min(track.clearSince ?? now, now);
  return now - clearSince >= flapMs ? close(track, now) : { track: { ...track, clearSince }, reason: "bounced" };
}

/** Polls, traps and the preview of a rule all go through here. `track` must be live, if there is one. */
export function advance(track: Track | undefined, verdict: Verdict, now: number, timing: Timing): Step {
  if (verdict === "missing") return { track, reason: "unchanged" };
  if (track?.state === "firing") return whileFiring(track, verdict, now, timing);
  if (track?.state === "pending") return whilePending(track, verdict, now, timing);
  if (verdict !== "breach") return { track, reason: "unchanged" };
  return whilePending(track ? { ...track, state: "pending", onsetAt: now } : newTrack(now), verdict, now, timing);
}
