import { type Heartbeat, heartbeatInputSchema, heartbeatSchema } from "@trunkwatch/api/channels";
import type { Services } from "../../../network/services.ts";
import type { Db, Tables } from "../../../platform/db/schema.ts";
import { type Api, operation } from "../../../platform/http/api.ts";
import { invalidField } from "../../../platform/http/errors.ts";
import { isoTime, MINUTE, SECOND } from "../../../platform/runtime/clock.ts";
import { statusOf } from "../../status/index.ts";
import { countChannels, firstWaiting, waitingQueues } from "./outbox.ts";
import { callReceiver } from "./send/http.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    /** At most one row. */
    heartbeats: {
      id: string;
      /** Sealed: whoever has it can keep the watchdog quiet. */
      url: string;
      every_seconds: number;
      checked_at: number | null;
      called_at: number | null;
      problem: string | null;
    };
  }
}

const ID = "heartbeat";
/** The warnings that mean that polls raise no alerts. */
const POLL_WARNINGS = /^(storage|poll)/;
/** Longer than a mail server may take over one message. */
const STUCK_AFTER_MS = 20 * MINUTE;

async function hasUntriedQueue(db: Db, dueBefore: number): Promise<boolean> {
  for (const queue of await waitingQueues(db))
    if (((await firstWaiting(db, queue))?.next_attempt_at ?? Infinity) < dueBefore) return true;
  return false;
}

function loadHeartbeat(db: Db): Promise<Tables["heartbeats"] | undefined> {
  return db.selectFrom("heartbeats").selectAll().executeTakeFirst();
}

async function reasonToWithhold(services: Services): Promise<string | undefined> {
  const { db, clock } = services;
  const { pollingStalledSince, warnings } = statusOf(services);
  if (pollingStalledSince) return "Withheld: polling has stalled";
  if (warnings.some(({ code }) => POLL_WARNINGS.test(code))) return "Withheld: polls are failing in the server";
  if ((await countChannels(db)).failingChannels > 0) return "Withheld: a notification channel is failing";
  const stuck = await hasUntriedQueue(db, clock.now() - STUCK_AFTER_MS);
  return stuck ? "Withheld: queued notifications are not being sent" : undefined;
}

/** Call it after each pass over the incidents, so that it stops when those do. */
export async function beatIfDue(services: Services): Promise<void> {
  const { db, vault, bus, clock, stopping } = services;
  const [row, now] = [await loadHeartbeat(db), clock.now()];
  if (!row || Math.abs(now - (row.checked_at ?? 0)) < row.every_seconds * SECOND) return;
  const update = db.updateTable("heartbeats").where("url", "=", row.url);
  // A database that takes no writes stores no alerts either, and throws here.
  await update.set({ checked_at: now }).execute();
  const url = new URL(vault.open<string>(row.url).reveal());
  const problem =
    (await reasonToWithhold(services)) ??
    (await callReceiver(url, { method: "GET", signal: stopping }, now)).failure?.error;
  if (stopping.aborted) return;
  await update.set(problem ? { problem } : { problem: null, called_at: now }).execute();
  bus.publish({ topics: ["channels"] });
}

export function heartbeatRoutes(api: Api, { db, vault, bus }: Services): void {
  const path = "/channels/heartbeat";
  const response = { 200: heartbeatSchema };

  async function describe(): Promise<Heartbeat> {
    const row = await loadHeartbeat(db);
    return {
      origin: row ? new URL(vault.open<string>(row.url).reveal()).origin : null,
      everySeconds: row?.every_seconds ?? null,
      lastCalledAt: isoTime(row?.called_at ?? null),
      problem: row?.problem ?? null,
    };
  }

  api.get(path, operation("admin", "The heartbeat, and how its last call went", { response }), describe);

  api.put(path, operation("admin", "Set the heartbeat", { body: heartbeatInputSchema, response }), async ({ body }) => {
    const url = body.url ? vault.seal(body.url) : (await loadHeartbeat(db))?.url;
    if (!url) throw invalidField("url", "Give the URL to call");
    const columns = { url, every_seconds: body.everySeconds, checked_at: null, called_at: null, problem: null };
    await db
      .insertInto("heartbeats")
      .values({ id: ID, ...columns })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
      .execute();
    bus.publish({ topics: ["channels"] });
    return describe();
  });

  api.delete(path, operation("admin", "Stop the heartbeat", {}), async (_request, reply) => {
    await db.deleteFrom("heartbeats").execute();
    bus.publish({ topics: ["channels"] });
    return reply.code(204).send();
  });
}
