import { type Db, inBatches } from "../../../platform/db/schema.ts";
import { MINUTE } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { ALERTS_IN_A_MESSAGE, type Message, type MessageAlert, withAlerts, worstFirst } from "./message.ts";
import { type DeliveryRow, type Queue, waitingIn } from "./outbox.ts";

/** A firing that has waited this long, and has ended meanwhile, should page nobody. */
const OVERDUE_MS = 10 * MINUTE;

interface Latest {
  alert: MessageAlert;
  status: "firing" | "resolved" | "missed";
}

/** The latest word on an alert must still end it under every set of labels that the receiver may know. */
function inheritLabels(alert: MessageAlert, earlier: MessageAlert | undefined): MessageAlert {
  if (!earlier) return alert;
  const all = [...(earlier.formerLabels ?? []), earlier.labels, ...(alert.formerLabels ?? [])];
  const distinct = new Map(all.map((labels) => [JSON.stringify(labels), labels]));
  distinct.delete(JSON.stringify(alert.labels));
  return distinct.size > 0 ? { ...alert, formerLabels: [...distinct.values()] } : alert;
}

/**
 * A backlog's net effect: what still fires, what has recovered, and one summary of what began and ended unheard.
 * Undefined if no alert both fires and ends in it.
 */
export function foldMessages(messages: readonly Message[]): Message[] | undefined {
  const latest = new Map<string, Latest>();
  let anyEnded = false;
  for (const { status, missed, alerts } of messages) {
    for (const alert of alerts) {
      const earlier = latest.get(alert.id);
      if (status === "reminder" && !alert.formerLabels) continue;
      const ends = status === "resolved";
      const unheard = ends && earlier?.status === "firing";
      anyEnded ||= unheard;
      latest.set(alert.id, {
        alert: inheritLabels(alert, earlier?.alert),
        status: unheard || missed ? "missed" : ends ? "resolved" : "firing",
      });
    }
  }
  const last = messages.at(-1);
  if (!last || !anyEnded) return undefined;
  return (["firing", "resolved", "missed"] as const).flatMap((status) => {
    const alerts = [...latest.values()].flatMap((one) => (one.status === status ? one.alert : []));
    const envelope = { createdAt: last.createdAt, url: last.url };
    const kind = status === "missed" ? ({ status: "resolved", missed: true } as const) : { status };
    return [...inBatches(alerts.sort(worstFirst), ALERTS_IN_A_MESSAGE)].map((batch) =>
      withAlerts({ id: newId(), ...envelope, ...kind }, batch),
    );
  });
}

/** Replaces a queue's messages by their net effect, if `first` is overdue and that changes anything. */
export async function foldBacklog(db: Db, queue: Queue, first: DeliveryRow, now: number): Promise<boolean> {
  if (now - first.created_at < OVERDUE_MS) return false;
  const rows = await waitingIn(db, queue).execute();
  const folded = foldMessages(rows.map(({ message }) => JSON.parse(message)));
  if (!folded) return false;
  // They end at the last one's place, so that a message queued meanwhile comes after them.
  const firstPlace = (rows.at(-1) ?? first).place - folded.length + 1;
  await db.transaction().execute(async (transaction) => {
    for (const ids of inBatches(rows.map(({ id }) => id)))
      await transaction.deleteFrom("deliveries").where("id", "in", ids).execute();
    for (const [at, message] of folded.entries()) {
      const content = { id: message.id, title: message.title, message: JSON.stringify(message) };
      const untried = at > 0 && { attempts: 0, error: null };
      await transaction
        .insertInto("deliveries")
        .values({ ...first, ...content, ...untried, place: firstPlace + at })
        .execute();
    }
  });
  return true;
}
