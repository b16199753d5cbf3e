import type { ReactElement } from "react";
import { formatMoment } from "../format/time.ts";
import { useOutage, useStatus, useZone } from "../live/hooks.ts";
import type { Outage } from "../live/store.ts";
import { Age } from "../ui/Age.tsx";
import { Notice } from "../ui/states.tsx";
import styles from "./Shell.module.css";

/** Each is followed by "since" and a time. */
export const OUTAGE_WORDS: Record<Outage["reason"], string> = {
  silent: "No word from the server",
  hanging: "The server has not answered requests",
  stalled: "Polling has stalled",
};

export function Banners(): ReactElement {
  const outage = useOutage();
  useZone();
  const warnings = useStatus()?.warnings ?? [];
  return (
    <div className={styles.banners} aria-live="polite">
      {outage && (
        <Notice tone="down" title="Not live.">
          {OUTAGE_WORDS[outage.reason]} since {formatMoment(outage.since)}
          <span aria-hidden>
            {" "}
            (<Age since={outage.since} />)
          </span>
          . What you see is the last known state. This page recovers by itself.
        </Notice>
      )}
      {warnings.map(({ code, message, since }) => (
        <Notice key={code} tone="troubled">
          {message} <span className="muted">Since {formatMoment(since)}.</span>
        </Notice>
      ))}
    </div>
  );
}
