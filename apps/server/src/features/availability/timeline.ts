export interface Span {
  from: number;
  to: number;
}

export type RecordedState = "up" | "down" | "locked";

export interface StateSpan extends Span {
  state: RecordedState;
  reason: string | null;
}

export interface Timeline {
  /** In order and without overlap. Time that none covers was not watched. */
  states: readonly StateSpan[];
  /** As `merged` gives them. */
  unwatched: readonly Span[];
  maintenance: readonly Span[];
}

export interface TimedOutage {
  startedAt: number;
  startKnown: boolean;
  endedAt: number | null;
  downMs: number;
  reason: string | null;
}

export interface Tally {
  up: number;
  down: number;
  maintenance: number;
  unknown: number;
  outages: TimedOutage[];
}

/** The same time, in order and without overlap. */
export function merged(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const { from, to } of spans.filter((span) => span.to > span.from).sort((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

/** For times that only rise: the span that covers one, and when that next changes. */
function cursorOver<One extends Span>(
  spans: readonly One[],
): (time: number) => [covering: One | undefined, until: number] {
  let at = 0;
  return (time) => {
    while ((spans[at]?.to ?? Infinity) <= time) at++;
    const span = spans[at];
    return span && span.from <= time ? [span, span.to] : [undefined, span?.from ?? Infinity];
  };
}

/**
 * Puts each millisecond of a period under one heading. Unwatched time outranks maintenance, which outranks up and
 * down. Neither splits an outage: only being seen up again ends one.
 */
export function tally(timeline: Timeline, period: Span): Tally {
  const [stateAt, gapAt, windowAt] = [
    cursorOver(timeline.states),
    cursorOver(timeline.unwatched),
    cursorOver(timeline.maintenance),
  ];
  const sums: Tally = { up: 0, down: 0, maintenance: 0, unknown: 0, outages: [] };
  let open: TimedOutage | undefined;
  let watchedBefore = false;
  for (let time = period.from; time < period.to; ) {
    const [[recorded, stateUntil], [gap, gapUntil], [window, windowUntil]] = [
      stateAt(time),
      gapAt(time),
      windowAt(time),
    ];
    const until = Math.min(stateUntil, gapUntil, windowUntil, period.to);
    const seen = gap ? undefined : recorded;
    const heading = !seen ? "unknown" : window || seen.state === "locked" ? "maintenance" : seen.state;
    sums[heading] += until - time;
    if (heading === "down") {
      if (!open) {
        open = { startedAt: time, startKnown: watchedBefore, endedAt: null, downMs: 0, reason: seen?.reason ?? null };
        sums.outages.push(open);
      }
      open.downMs += until - time;
    } else if (open && seen?.state === "up") {
      open.endedAt = time;
      open = undefined;
    }
    watchedBefore = seen !== undefined;
    time = until;
  }
  return sums;
}
