import type { ReactElement } from "react";
import { formatDuration, UNKNOWN } from "../format/quantity.ts";
import { formatDateTime, formatMoment, type Time } from "../format/time.ts";
import { useClock, useZone } from "../live/hooks.ts";

interface AgeProps {
  since: Time | null | undefined;
  /** It was already so when first seen, so the true age is greater. */
  atLeast?: boolean;
  ago?: boolean;
}

/** Whole minutes from the first on, so that a table of ages does not flicker every second. */
const ageText = (seconds: number): string => formatDuration(seconds < 60 ? seconds : seconds - (seconds % 60));

/** `12 min`, counting up, with the exact time on hover. */
export function Age({ since, atLeast, ago }: AgeProps): ReactElement {
  useZone();
  const start = since == null ? null : new Date(since);
  const age = useClock((now) => (start ? ageText((now - start.getTime()) / 1000) : UNKNOWN));
  if (!start) return <span className="muted">{UNKNOWN}</span>;
  const exact = formatDateTime(start.getTime());
  return (
    <time
      className="nowrap"
      dateTime={start.toISOString()}
      title={atLeast ? `Already so when first seen, ${exact}` : exact}
    >
      {atLeast && "≥ "}
      {age}
      {ago && " ago"}
    </time>
  );
}

/** A point in time, as short as today's date allows. */
export function Moment({ at }: { at: Time }): ReactElement {
  useZone();
  const text = useClock((now) => formatMoment(at, now));
  return (
    <time className="nowrap" dateTime={new Date(at).toISOString()} title={formatDateTime(at)}>
      {text}
    </time>
  );
}
