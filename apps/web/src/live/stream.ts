import { changeSchema, HEARTBEAT_SECONDS, statusSchema } from "@trunkwatch/api";
import { apiUrl, parseJson } from "../api/client.ts";
import { queryClient } from "../api/queries.ts";
import { createRefetcher } from "./refetcher.ts";
import { contact, publish } from "./store.ts";

const RECONNECT_MS = 2000;
/** A connection can die without closing, as behind a firewall that forgets it. */
const DEAD_AFTER_MS = 3.5 * HEARTBEAT_SECONDS * 1000;
const GRACE_MS = 3000;
/** Below this, a difference between the clocks is only the heartbeat's travel time. */
const CLOCK_TOLERANCE_MS = 1500;

const refetch = createRefetcher(queryClient);
const buildSchema = statusSchema.pick({ build: true });
let source: EventSource | undefined;
let activeAt = 0;

/** Opens the stream anew, as is needed after signing in. */
export function reconnect(): void {
  source?.close();
  activeAt = Date.now();
  source = new EventSource(apiUrl("/stream"));
  // Changes made while there was no stream are not sent again.
  source.addEventListener("open", () => refetch("everything"));
  source.addEventListener("error", disconnect);
  source.addEventListener("status", ({ data }) => hearStatus(parseJson(data)));
  source.addEventListener("change", ({ data }) =>
    refetch(changeSchema.safeParse(parseJson(data)).data ?? "everything"),
  );
}

function disconnect(): void {
  source?.close();
  source = undefined;
}

function hearStatus(json: unknown): void {
  // Read apart from the rest, which a newer server may have changed.
  const build = buildSchema.safeParse(json).data?.build;
  if (build && contact.status && build !== contact.status.build) window.location.reload();
  const status = statusSchema.safeParse(json).data;
  if (!status) return;
  activeAt = Date.now();
  const offsetMs = Date.parse(status.now) - activeAt;
  if (Math.abs(offsetMs - contact.clockOffsetMs) > CLOCK_TOLERANCE_MS) contact.clockOffsetMs = offsetMs;
  contact.heardAt = activeAt;
  contact.status = status;
  publish();
}

function tick(): void {
  if (document.hidden) return;
  // The absolute value covers a clock that was set back.
  const quietMs = Math.abs(Date.now() - activeAt);
  contact.heardAt = Math.min(contact.heardAt, Date.now());
  if (quietMs > (source ? DEAD_AFTER_MS : RECONNECT_MS)) reconnect();
  publish();
}

export function startLiveUpdates(): void {
  // Browsers allow six connections to a host, so tabs out of sight give theirs up.
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) return disconnect();
    contact.graceUntil = Date.now() + GRACE_MS;
    reconnect();
  });
  setInterval(tick, 1000);
  tick();
}
