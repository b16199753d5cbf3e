import type { Status } from "@trunkwatch/api";

/** How long the server may be silent or hanging before the page stops passing for live. */
export const SILENCE_MS = 15_000;

/** Times are on the page's own clock. */
export interface Contact {
  status: Status | null;
  /** The last heartbeat, or the page's start. */
  heardAt: number;
  /** When the first of an unbroken run of failed reads began. */
  unansweredSince: number | null;
  /** The server's clock less the page's. */
  clockOffsetMs: number;
  /** A tab that comes back into view has until then to hear from the server. */
  graceUntil: number;
}

export interface Outage {
  reason: "silent" | "hanging" | "stalled";
  /** On the server's clock, like every other time that is shown. */
  since: number;
}

export const contact: Contact = {
  status: null,
  heardAt: Date.now(),
  unansweredSince: null,
  clockOffsetMs: 0,
  graceUntil: 0,
};

export function noteAnswered(): void {
  contact.unansweredSince = null;
}

export function noteUnanswered(startedAt: number): void {
  contact.unansweredSince ??= startedAt;
}

export function outageAt(now: number, state: Contact): Outage | null {
  const { heardAt, unansweredSince, clockOffsetMs, graceUntil, status } = state;
  if (now >= graceUntil) {
    if (now - heardAt >= SILENCE_MS) return { reason: "silent", since: heardAt + clockOffsetMs };
    if (unansweredSince !== null && now - unansweredSince >= SILENCE_MS) {
      return { reason: "hanging", since: unansweredSince + clockOffsetMs };
    }
  }
  return status?.pollingStalledSince ? { reason: "stalled", since: Date.parse(status.pollingStalledSince) } : null;
}

/** Ages are counted on the server's clock, since a wall's own may be far out. */
export function serverNow(): number {
  return Date.now() + contact.clockOffsetMs;
}

const listeners = new Set<() => void>();

/** Calls `listener` every second, and at each heartbeat. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function publish(): void {
  for (const listener of listeners) listener();
}
