import { useRange } from "../../chart/use-range.ts";
import { useClock } from "../../live/hooks.ts";
import { useUrlState } from "../../routing/url-state.ts";

export const REPLAY_RANGE = "24h";
/** A range that follows the present moves on this often. */
const TICK_MS = 10_000;

export interface Replay {
  from: number;
  to: number;
  /** Null while the map is live. */
  at: number | null;
  /** Whether the slider's right end is the live map. */
  endsLive: boolean;
  show(at: number | null): void;
  goLive(): void;
}

/** The moment that the map shows, as `at` in the URL, and the time range that its slider covers. */
export function useReplay(): Replay {
  const [url, setUrl] = useUrlState();
  const [{ spanMs, to: end }] = useRange(REPLAY_RANGE);
  const now = useClock((time) => time - (time % TICK_MS));
  const to = Math.min(end ?? now, now);
  const asked = Date.parse(url.at ?? "");
  const endsLive = end === null || end >= now;
  const from = Math.min((end ?? now) - spanMs, to);
  // A link to a moment keeps showing it, after the range that follows the present has moved past it.
  const applies = end === null ? !Number.isNaN(asked) : asked >= from && asked <= end;
  const at = applies ? asked : endsLive ? null : from;
  return {
    from: Math.min(from, at ?? from),
    to: Math.max(to, at ?? to),
    at,
    endsLive,
    show: (time) => setUrl({ at: time === null ? undefined : new Date(time).toISOString().replace(".000", "") }),
    goLive: () => setUrl({ at: undefined, from: undefined, to: undefined }, { push: true }),
  };
}
