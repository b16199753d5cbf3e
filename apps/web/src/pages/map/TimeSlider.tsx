import { ActionIcon, Button, Slider } from "@mantine/core";
import { IconPlayerPause, IconPlayerPlay, IconPlayerSkipBack, IconPlayerSkipForward } from "@tabler/icons-react";
import { eventSchema, listOf, MAX_PAGE_SIZE } from "@trunkwatch/api";
import { type ReactElement, useEffect, useEffectEvent, useState } from "react";
import { useApi } from "../../api/queries.ts";
import { TimeRangeControl } from "../../chart/TimeRangeControl.tsx";
import { useRangeParams } from "../../chart/use-range.ts";
import { formatDateTime, formatMoment } from "../../format/time.ts";
import { useZone } from "../../live/hooks.ts";
import styles from "./TimeSlider.module.css";
import { REPLAY_RANGE, type Replay } from "./use-replay.ts";

const STOPS = 720;
const STOPS_PER_FRAME = 6;
const FRAME_MS = 700;
const DRAG_REST_MS = 150;

interface Change {
  at: number;
  down: boolean;
}

/** When switches, trunks and PNNI links changed health in the range, newest first. */
function useChanges(): Change[] {
  const params = {
    ...useRangeParams(REPLAY_RANGE),
    type: "health",
    kind: ["switch", "trunk", "signalling"],
    limit: MAX_PAGE_SIZE,
  };
  // Not at every event: in a large network they never stop. The range moves once a minute.
  const { data } = useApi("directory", "/events", listOf(eventSchema), { params, keepPrevious: true });
  return (data?.items ?? []).map(({ at, to }) => ({ at: Date.parse(at), down: to === "down" }));
}

function Ticks({ changes, stopOf }: { changes: readonly Change[]; stopOf: (at: number) => number }): ReactElement {
  const ticks = new Map<number, boolean>();
  for (const { at, down } of changes) ticks.set(stopOf(at), down || (ticks.get(stopOf(at)) ?? false));
  return (
    <div className={styles.ticks} aria-hidden>
      {[...ticks].map(([stop, down]) => (
        <i key={stop} data-down={down || undefined} style={{ left: `${(100 * stop) / STOPS}%` }} />
      ))}
    </div>
  );
}

/** `loading` holds playback until the map has caught up. */
export function TimeSlider({ replay, loading }: { replay: Replay; loading: boolean }): ReactElement {
  const { from, to, at, endsLive, show, goLive } = replay;
  useZone();
  const changes = useChanges().filter((change) => change.at >= from);
  const [dragged, setDragged] = useState<number | null>(null);
  const [playing, setPlaying] = useState(false);
  const stopOf = (time: number): number => Math.min(STOPS, Math.round((STOPS * (time - from)) / (to - from || 1)));
  const timeOf = (stop: number): number | null =>
    stop < STOPS ? Math.ceil((from + ((to - from) * stop) / STOPS) / 1000) * 1000 : endsLive ? null : to;
  const stop = dragged ?? (at === null ? STOPS : stopOf(at));
  const shown = dragged === null ? at : timeOf(dragged);

  const moveOn = useEffectEvent(() => {
    show(timeOf(dragged ?? stop + STOPS_PER_FRAME));
    if (dragged !== null || stop + STOPS_PER_FRAME >= STOPS) setPlaying(false);
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new moment starts the wait for the next frame
  useEffect(() => {
    if (!playing || loading) return;
    const timer = setTimeout(moveOn, FRAME_MS);
    return () => clearTimeout(timer);
  }, [playing, loading, at]);
  useEffect(() => {
    if (dragged === null) return;
    const timer = setTimeout(moveOn, DRAG_REST_MS);
    return () => clearTimeout(timer);
  }, [dragged]);
  // The thumb stays where it was put until the address has followed.
  const [followed, setFollowed] = useState(at);
  if (followed !== at) {
    setFollowed(at);
    setDragged(null);
  }

  function play(): void {
    if (!playing && stop >= STOPS) show(timeOf(0));
    setDragged(null);
    setPlaying(!playing);
  }

  function jump(label: string, change: Change | undefined, icon: ReactElement): ReactElement {
    const go = (): void => {
      setPlaying(false);
      if (change) show(change.at);
    };
    return (
      <ActionIcon variant="default" aria-label={label} title={label} disabled={!change} onClick={go}>
        {icon}
      </ActionIcon>
    );
  }

  const previous = changes.find((change) => change.at < (at ?? Infinity));
  const next = changes.findLast((change) => change.at > (at ?? Infinity));
  const text = shown === null ? "Live" : formatDateTime(shown);
  return (
    <div className={styles.bar} data-past={at !== null || undefined}>
      <ActionIcon.Group>
        {jump("Previous change", previous, <IconPlayerSkipBack size={14} />)}
        <ActionIcon variant="default" aria-label={playing ? "Pause" : "Play"} title="Replay the range" onClick={play}>
          {playing ? <IconPlayerPause size={14} /> : <IconPlayerPlay size={14} />}
        </ActionIcon>
        {jump("Next change", next, <IconPlayerSkipForward size={14} />)}
      </ActionIcon.Group>
      <output aria-label="Time shown" aria-live={playing ? "off" : undefined}>
        {text}
      </output>
      <div className={styles.track} data-no-print>
        <Ticks changes={changes} stopOf={stopOf} />
        <Slider
          size="xs"
          thumbSize={16}
          max={STOPS}
          value={stop}
          label={null}
          thumbLabel="Time"
          thumbValueText={text}
          onChange={setDragged}
        />
        <span>{formatMoment(from)}</span>
        <span>{endsLive ? "now" : formatMoment(to)}</span>
      </div>
      <TimeRangeControl fallback={REPLAY_RANGE} />
      <Button
        variant={at === null ? "default" : "filled"}
        disabled={at === null}
        onClick={() => {
          setPlaying(false);
          goLive();
        }}
      >
        Back to live
      </Button>
    </div>
  );
}
