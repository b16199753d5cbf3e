import { DAY, HOUR, MINUTE, SECOND } from "../../../platform/runtime/clock.ts";
import type { DeliveryRow } from "./outbox.ts";
import type { Outcome } from "./send/failure.ts";

const FIRST_BACKOFF_MS = 5 * SECOND;
const LONGEST_BACKOFF_MS = 5 * MINUTE;
/** One wrong header must not silence a channel for days. */
const LONGEST_RETRY_AFTER_MS = HOUR;
/** A message that the receiver objects to is then set aside, or it would hold up every later one. */
const ATTEMPTS_WHEN_REFUSED = 3;
/** The five days of RFC 5321, section 4.5.4.1, counted in attempts so that a wrong clock gives up on nobody. */
const ATTEMPTS_WHEN_DEFERRED = (5 * DAY) / LONGEST_BACKOFF_MS;

/** A time further off than the wait that was set means that the clock has stepped back. */
export function isDue({ next_attempt_at: at, retry_after_ms: asked }: DeliveryRow, now: number): boolean {
  return at === null || at <= now || at > now + Math.max(LONGEST_BACKOFF_MS, asked ?? 0);
}

export function afterAttempt(row: DeliveryRow, failure: Outcome, now: number): Partial<DeliveryRow> {
  const attempts = row.attempts + 1;
  const tried = { attempts, error: failure?.error ?? row.error, next_attempt_at: null };
  if (!failure || failure.kind === "partial") return { ...tried, status: "sent", sent_at: now };
  const givenUp =
    failure.kind === "gone" ||
    (failure.kind === "refusal" && attempts >= ATTEMPTS_WHEN_REFUSED) ||
    (row.recipient !== null && attempts >= ATTEMPTS_WHEN_DEFERRED);
  if (givenUp) return { ...tried, status: "refused" };
  const asked = Math.min(failure.retryAfterMs ?? 0, LONGEST_RETRY_AFTER_MS);
  const backoff = Math.min(LONGEST_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** (attempts - 1));
  return { ...tried, retry_after_ms: asked, next_attempt_at: now + Math.max(asked, backoff) };
}
