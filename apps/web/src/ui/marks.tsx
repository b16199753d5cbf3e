import { IconClockPause } from "@tabler/icons-react";
import type { Health } from "@trunkwatch/passport/kinds";
import type { ReactElement, ReactNode } from "react";
import { formatDateTime } from "../format/time.ts";
import { capitalize } from "../format/words.ts";
import styles from "./marks.module.css";

/** The values of `data-tone`. */
export type Tone = Health | "critical" | "major" | "minor" | "warning";

const CROSSED_SQUARE =
  "M2.5 1h7A1.5 1.5 0 0 1 11 2.5v7A1.5 1.5 0 0 1 9.5 11h-7A1.5 1.5 0 0 1 1 9.5v-7A1.5 1.5 0 0 1 2.5 1zM4 3.1 3.1 4l2 2-2 2 .9.9 2-2 2 2 .9-.9-2-2 2-2L8 3.1l-2 2z";
const TRIANGLE = "M6 .8 11.8 11H.2z";

/** Paths in a 12 by 12 box, filled even-odd, so that no state is told by colour alone. */
export const TONE_SHAPES: Record<Tone, string> = {
  down: CROSSED_SQUARE,
  critical: CROSSED_SQUARE,
  major: "M6 .3 11.7 6 6 11.7.3 6z",
  troubled: TRIANGLE,
  minor: TRIANGLE,
  warning: "M6 1.5 11 10.5H1zM6 4.6 3.5 9h5z",
  unknown: "M6 1.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM6 3a3 3 0 1 1 0 6 3 3 0 0 1 0-6z",
  locked: "M3 5V4a3 3 0 0 1 6 0v1h1v6H2V5zm1.4 0h3.2V4a1.6 1.6 0 0 0-3.2 0z",
  up: "M6 2.8a3.2 3.2 0 1 0 0 6.4 3.2 3.2 0 0 0 0-6.4z",
};

/** The shape alone. Give `label` unless a word stands beside it. */
export function ToneIcon({ tone, label }: { tone: Tone; label?: string }): ReactElement {
  return (
    <svg
      className={styles.icon}
      data-tone={tone}
      viewBox="0 0 12 12"
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      <path d={TONE_SHAPES[tone]} fillRule="evenodd" />
    </svg>
  );
}

/** A shape and a word: the tone's own name, unless `children` gives another. */
export function Mark({ tone, children }: { tone: Tone; children?: ReactNode }): ReactElement {
  return (
    <span className={styles.mark} data-tone={tone}>
      <ToneIcon tone={tone} />
      {children ?? capitalize(tone)}
    </span>
  );
}

interface HealthMarkProps {
  health: Health;
  stale?: boolean;
  readAt?: string | null;
}

/** A stale health is only the last one known, so it loses its colour. */
export function HealthMark({ health, stale, readAt }: HealthMarkProps): ReactElement {
  if (!stale) return <Mark tone={health} />;
  return (
    <span className={styles.lastKnown}>
      <Mark tone={health} />
      <StaleMark readAt={readAt} />
    </span>
  );
}

export function StaleMark({ readAt }: { readAt?: string | null }): ReactElement {
  const title = readAt ? `Could not be refreshed. Last read ${formatDateTime(readAt)}` : "Could not be refreshed";
  return (
    <Tag title={title}>
      <IconClockPause size="1em" aria-hidden />
      stale
    </Tag>
  );
}

/** A small word in a frame: neutral, unless it has a tone. */
export function Tag({ tone, title, children }: { tone?: Tone; title?: string; children: ReactNode }): ReactElement {
  return (
    <span className={styles.tag} data-tone={tone} title={title}>
      {children}
    </span>
  );
}
