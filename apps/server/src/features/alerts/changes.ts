import { type AlertEvent, RESOLUTIONS, type Resolution } from "@trunkwatch/api/alerts";
import type { Topic } from "@trunkwatch/api/topics";
import { type Db, inBatches, type Tables } from "../../platform/db/schema.ts";
import { newId } from "../../platform/runtime/ids.ts";
import { close, type Step } from "./machine.ts";
import { type AlertData, type Handover, rankOf, type StoredAlert, saveAlerts } from "./store.ts";

/** Published beside `alerts` when more than a value changed, so that incidents must be worked out again. */
export const REGROUP = "alert-states";
export const ALERT_TOPICS: Topic[] = ["alerts", REGROUP];

type Columns = Partial<Tables["alerts"]>;

/** How an open alert has become graver, if it has. */
function escalationOf(before: AlertData, after: AlertData): string | undefined {
  if (before.track.state === "resolved" || after.track.state === "resolved") return undefined;
  if (rankOf(after.severity) < rankOf(before.severity)) return `From ${before.severity} to ${after.severity}`;
  if (after.outage && !before.outage) return `Now an outage: ${after.summary}`;
  // One alert covers all of a shelf's hardware, so a second failure is only a new reason.
  const added = after.summary.split("; ").filter((reason) => !before.summary.includes(reason));
  return after.rule?.condition.metric === "shelf.hardwareFailed" && added.length > 0
    ? `Now also: ${added.join("; ")}`
    : undefined;
}

export interface Remark {
  actor: string | null;
  comment: string | null;
}

let eventCount = 0;

/** Ids that sort in the order of their making keep the events of one moment in order. */
function nextEventId(): string {
  eventCount = (eventCount + 1) % 2 ** 32;
  return eventCount.toString(16).padStart(8, "0") + newId();
}

/** Gathers what one transaction does to alerts and their timelines, and writes it in few statements. */
export class AlertChanges {
  readonly #saved = new Map<string, AlertData>();
  readonly #discarded: string[] = [];
  readonly #updates = new Map<string, Columns>();
  readonly #events: Tables["alert_events"][] = [];
  #regroup = false;

  constructor(readonly now: number) {}

  note(alertId: string, type: AlertEvent["type"], message: string | null = null, actor: string | null = null): void {
    this.#events.push({ id: nextEventId(), alert_id: alertId, at: this.now, type, actor, message });
  }

  get isEmpty(): boolean {
    return this.#saved.size + this.#events.length + this.#discarded.length + this.#updates.size === 0;
  }

  /** Whoever acknowledged or silenced the lesser trouble has not seen this. */
  escalate(alertId: string, how: string): void {
    this.note(alertId, "escalated", how);
    this.setAcknowledgement(alertId, null);
    this.setSilence(alertId, null);
    this.#regroup = true;
  }

  setAcknowledgement(alertId: string, acknowledgement: StoredAlert["acknowledgement"]): void {
    const { at = null, by = null, comment = null } = acknowledgement ?? {};
    this.#update(alertId, {
      acknowledged_at: at,
      acknowledged_by: by,
      acknowledged_comment: comment,
      acknowledged_search: comment?.toLowerCase() ?? null,
    });
  }

  setSilence(alertId: string, silence: StoredAlert["silence"]): void {
    this.#update(alertId, { silenced_by: silence?.by ?? null, silenced_until: silence?.until ?? null });
  }

  /** Changes `alert` too, so that further changes add up. */
  setHandover(alert: StoredAlert, change: Partial<Handover>): void {
    alert.handover = { ...alert.handover, ...change };
    const { assignee, ticket, lastComment } = alert.handover;
    this.#update(alert.data.id, {
      assignee,
      ticket,
      last_comment: lastComment && JSON.stringify(lastComment),
      handover_search: [assignee, ticket, lastComment?.text].join(" ").toLowerCase(),
    });
  }

  #update(alertId: string, columns: Columns): void {
    this.#updates.set(alertId, { ...this.#updates.get(alertId), ...columns });
  }

  /** Stores `after` unless it equals `before`. */
  put(before: AlertData | undefined, after: AlertData): AlertData {
    if (before && JSON.stringify(before) === JSON.stringify(after)) return after;
    this.#saved.set(after.id, after);
    this.#regroup ||=
      before?.track.state !== after.track.state ||
      before.track.clearSince !== after.track.clearSince ||
      before.severity !== after.severity ||
      before.outage !== after.outage ||
      before.redundant !== after.redundant;
    const escalation = before && escalationOf(before, after);
    if (escalation) this.escalate(after.id, escalation);
    if (before && before.stale !== after.stale && after.track.state === "firing")
      this.note(after.id, after.stale ? "stale" : "fresh");
    return after;
  }

  /** Stores a step of the state machine. `resolution` counts only if the step resolves the alert. */
  step(
    before: AlertData | undefined,
    facts: Omit<AlertData, "track" | "resolution">,
    { track, reason }: Step,
    resolution: Resolution,
    by?: Remark,
  ): AlertData | undefined {
    if (!track) {
      if (before) this.#discarded.push(before.id);
      return undefined;
    }
    if (reason === "fired" || reason === "flapping") {
      this.note(facts.id, reason, facts.summary);
      // Whoever acknowledged it saw it clear, and may have gone back to bed.
      if (before && track.firings > 1) this.setAcknowledgement(facts.id, null);
    }
    if (reason === "resolved")
      this.note(facts.id, "resolved", [RESOLUTIONS[resolution], by?.comment].filter(Boolean).join(": "), by?.actor);
    const kept = track.state === "firing" ? null : (before?.resolution ?? null);
    return this.put(before, { ...facts, resolution: reason === "resolved" ? resolution : kept, track });
  }

  close(alert: AlertData, resolution: Resolution, by?: Remark): void {
    this.step(alert, { ...alert, stale: false }, close(alert.track, this.now), resolution, by);
  }

  /** Answers the topics to publish after the commit. */
  async write(transaction: Db): Promise<Topic[]> {
    await saveAlerts(transaction, [...this.#saved.values()]);
    for (const ids of inBatches(this.#discarded))
      await transaction.deleteFrom("alerts").where("id", "in", ids).execute();
    const idsByUpdate = new Map<string, string[]>();
    for (const [id, columns] of this.#updates) {
      const key = JSON.stringify(columns);
      if (!idsByUpdate.get(key)?.push(id)) idsByUpdate.set(key, [id]);
    }
    for (const [key, all] of idsByUpdate) {
      const columns: Columns = JSON.parse(key);
      for (const ids of inBatches(all))
        await transaction.updateTable("alerts").set(columns).where("id", "in", ids).execute();
    }
    for (const batch of inBatches(this.#events)) await transaction.insertInto("alert_events").values(batch).execute();
    if (this.#regroup || this.#discarded.length > 0) return ALERT_TOPICS;
    return this.isEmpty ? [] : ["alerts"];
  }
}
