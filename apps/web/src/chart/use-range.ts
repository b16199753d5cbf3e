import { useSearch } from "@tanstack/react-router";
import { useLayoutEffect } from "react";
import { keepZone, showZone, type Zone, zoneNamed } from "../format/zone.ts";
import { useClock, useZone } from "../live/hooks.ts";
import { type UrlState, useUrlState } from "../routing/url-state.ts";
import { MINUTE, type RangeName, rangeOf, type TimeRange } from "./range.ts";

/** The page's time range, and a function that takes `{ range: "1h" }` or a `fixedRange`. Back undoes a change. */
export function useRange(fallback?: RangeName): [TimeRange, (range: UrlState) => void] {
  const [url, setUrl] = useUrlState();
  const tz = useZone() === "utc" ? "utc" : url.tz;
  return [
    rangeOf(url, fallback),
    (range) => setUrl({ from: undefined, to: undefined, page: undefined, tz, ...range }, { push: true }),
  ];
}

/** The range as the API's `from` and `to`. One that follows the present has no `to`, and moves once a minute. */
export function useRangeParams(fallback?: RangeName): { from?: string; to?: string } {
  const [{ value, spanMs, to }] = useRange(fallback);
  const end = useClock((now) => (value === "all" ? 0 : (to ?? now - (now % MINUTE))));
  if (value === "all") return {};
  return { from: new Date(end - spanMs).toISOString(), to: to === null ? undefined : new Date(to).toISOString() };
}

export function useZoneChoice(): [Zone, (zone: Zone) => void] {
  const [, setUrl] = useUrlState();
  function choose(zone: Zone): void {
    keepZone(zone);
    setUrl({ tz: zone });
  }
  return [useZone(), choose];
}

/** Shows times in the zone that the address names, so that a shared link reads the same at both ends. */
export function useZoneOfLink(): void {
  const zone = useSearch({ from: "__root__", select: ({ tz }) => zoneNamed(tz) });
  useLayoutEffect(() => zone && showZone(zone), [zone]);
}
