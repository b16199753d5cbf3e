import { changeSchema, statusSchema } from "@trunkwatch/api";
import { apiUrl, parseJson } from "../api/client.ts";
import { queryClient } from "../api/queries.ts";
import { createRefetcher } from "./refetcher.ts";
import { SharedStream, type StreamEvent } from "./shared-stream.ts";
import { contact, publish } from "./store.ts";

const GRACE_MS = 3000;
/** Below this, a difference between the clocks is only the heartbeat's travel time. */
const CLOCK_TOLERANCE_MS = 1500;
/** Queries' own timers rest while a window is hidden. */
const HIDDEN_REFETCH_TICKS = 10;

const refetch = createRefetcher(queryClient);
const buildSchema = statusSchema.pick({ build: true });
const stream = new SharedStream(apiUrl("/stream"), hear);
let liveWhenHidden = false;

const isWanted = (): boolean => liveWhenHidden || !document.hidden;

function hear({ type, data = "" }: StreamEvent): void {
  if (type === "status") hearStatus(parseJson(data));
  // Changes made while there was no stream are not sent again, so its opening outdates everything.
  else refetch(changeSchema.safeParse(parseJson(data)).data ?? "everything");
}

function hearStatus(json: unknown): void {
  // Read apart from the rest, which a newer server may have changed.
  const build = buildSchema.safeParse(json).data?.build;
  if (build && contact.status && build !== contact.status.build) window.location.reload();
  const status = statusSchema.safeParse(json).data;
  if (!status) return;
  const heardAt = Date.now();
  const offsetMs = Date.parse(status.now) - heardAt;
  if (Math.abs(offsetMs - contact.clockOffsetMs) > CLOCK_TOLERANCE_MS) contact.clockOffsetMs = offsetMs;
  contact.heardAt = heardAt;
  contact.status = status;
  publish();
}

function tick(): void {
  if (!isWanted()) return;
  contact.heardAt = Math.min(contact.heardAt, Date.now());
  stream.tick();
  publish();
}

function resume(): void {
  contact.graceUntil = Date.now() + GRACE_MS;
  stream.claim();
}

export function startLiveUpdates(): void {
  document.addEventListener("visibilitychange", () => {
    if (liveWhenHidden) return;
    if (document.hidden) stream.leave();
    else resume();
  });
  window.addEventListener("pagehide", () => stream.leave());
  window.addEventListener("pageshow", ({ persisted }) => persisted && resume());
  setInterval(tick, 1000);
  if (isWanted()) stream.claim();
}

/** Keeps the page live while its window is covered or minimized, until the function that it returns is called. */
export function stayLiveWhenHidden(): () => void {
  if (!isWanted()) resume();
  liveWhenHidden = true;
  const metronome = new Worker(new URL("./metronome.ts", import.meta.url));
  let ticks = 0;
  metronome.onmessage = () => {
    if (!document.hidden) return;
    tick();
    refetch(++ticks % HIDDEN_REFETCH_TICKS === 0 ? "everything" : "overdue");
  };
  return () => {
    metronome.terminate();
    liveWhenHidden = false;
    if (!isWanted()) stream.leave();
  };
}
