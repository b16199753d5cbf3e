import type { Condition } from "@trunkwatch/api/alert-rules";
import {
  type Alarm,
  type AlertEvent,
  type AlertState,
  type AlertValue,
  type Resolution,
  SEVERITIES,
  type Severity,
} from "@trunkwatch/api/alerts";
import type { KindId } from "@trunkwatch/passport/kinds";
import { type Insertable, sql } from "kysely";
import { type Db, inBatches, type Tables } from "../../platform/db/schema.ts";
import { paced } from "../../platform/runtime/paced.ts";
import type { Track } from "./machine.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    alerts: {
      id: string;
      source: "rule" | "trap";
      rule_id: string | null;
      switch_id: string;
      component_key: string;
      state: AlertState;
      severity_rank: number;
      started_at: number;
      resolved_at: number | null;
      live_until: number;
      search_text: string;
      /** The `AlertData`, from which the columns above are derived. */
      data: string;
      acknowledged_at: number | null;
      acknowledged_by: string | null;
      acknowledged_comment: string | null;
      /** The comment in lower case. The databases' own `lower` may know only ASCII. */
      acknowledged_search: string | null;
      cause_id: string | null;
      incident_rank: number;
      muted_by: string | null;
      assignee: string | null;
      ticket: string | null;
      /** As JSON. All comments are in `alert_events`. */
      last_comment: string | null;
      /** The three above in lower case. */
      handover_search: string | null;
      silenced_by: string | null;
      silenced_until: number | null;
    };
    alert_events: {
      id: string;
      alert_id: string;
      at: number;
      type: AlertEvent["type"];
      actor: string | null;
      message: string | null;
    };
  }
}

/** What can be wrong with the server's own way to the switches. */
export type ServerFault = "link" | "dns";

/** What polls and traps know of an alert. */
export interface AlertData {
  id: string;
  switchId: string;
  switchName: string;
  kind: KindId | null;
  component: string;
  farEnd: string | null;
  name: string;
  summary: string;
  severity: Severity;
  /** The component carries nothing, so this alert can be the cause of others. */
  outage: boolean;
  /** A failed line of an IMA group or APS pair that still works. It explains only the group's trouble. */
  redundant?: true;
  stale: boolean;
  resolution: Resolution | null;
  track: Track;
  serverFault?: ServerFault;
  /** The named service that it is about. `component` is then that service's home hop. */
  service?: { id: string; label: string };
  rule?: {
    id: string;
    condition: Condition;
    note: string | null;
    runbookUrl: string | null;
    value: AlertValue;
    unit: string | null;
    /** Shown in place of the rule's name, where that would mislead. */
    title?: string;
  };
  trap?: {
    alarm: Alarm;
    /** The component that the trap names, where that is a part of the alert's: a port's path, an IMA link. */
    part?: string;
    receivedAt: number;
    /** A poll has seen the component in trouble since the alarm was set. */
    confirmed: boolean;
  };
}

/** What one shift leaves for the next. */
export interface Handover {
  assignee: string | null;
  ticket: string | null;
  lastComment: { by: string; at: number; text: string } | null;
}

export const NO_HANDOVER: Handover = { assignee: null, ticket: null, lastComment: null };

/** With what operators and the incidents job add. */
export interface StoredAlert {
  data: AlertData;
  acknowledgement: { by: string; at: number; comment: string | null } | null;
  handover: Handover;
  /** It may have run out: see `activeSilence`. */
  silence?: { by: string; until: number } | null;
  causeId: string | null;
  incidentSeverity: Severity;
  mutedBy: string | null;
}

export const activeSilence = ({ silence }: StoredAlert, now: number): NonNullable<StoredAlert["silence"]> | null =>
  silence && now < silence.until ? silence : null;

export const rankOf = (severity: Severity): number => SEVERITIES.indexOf(severity);

export function worstSeverity(alerts: readonly { severity: Severity }[]): Severity {
  return alerts.reduce<Severity>(
    (worst, { severity }) => (rankOf(severity) < rankOf(worst) ? severity : worst),
    "warning",
  );
}

export function alertOf(row: Tables["alerts"]): StoredAlert {
  const { acknowledged_at: at, acknowledged_by: by, acknowledged_comment: comment } = row;
  const { assignee, ticket, last_comment, silenced_by, silenced_until } = row;
  return {
    data: JSON.parse(row.data),
    acknowledgement: at === null || by === null ? null : { at, by, comment },
    handover: { assignee, ticket, lastComment: last_comment === null ? null : JSON.parse(last_comment) },
    silence: silenced_until === null ? null : { by: silenced_by ?? "", until: silenced_until },
    causeId: row.cause_id,
    incidentSeverity: SEVERITIES[row.incident_rank] ?? "warning",
    mutedBy: row.muted_by,
  };
}

/** The alerts of a switch, or with null of all, that are open or can still reopen. The open ones come last. */
export async function liveAlerts(db: Db, switchId: string | null, now: number): Promise<AlertData[]> {
  const live = db.selectFrom("alerts").select("data").where("live_until", ">=", now).orderBy("live_until");
  const rows = await (switchId === null ? live : live.where("switch_id", "=", switchId)).execute();
  return rows.map(({ data }) => JSON.parse(data));
}

export async function openAlerts(db: Db): Promise<StoredAlert[]> {
  const rows = await db.selectFrom("alerts").selectAll().where("state", "in", ["pending", "firing"]).execute();
  const alerts: StoredAlert[] = [];
  for await (const batch of paced(inBatches(rows))) alerts.push(...batch.map(alertOf));
  return alerts;
}

/** Resolved alerts whose silence still runs. */
export async function silencedAlerts(db: Db, now: number): Promise<StoredAlert[]> {
  const rows = await db.selectFrom("alerts").selectAll().where("silenced_until", ">", now).execute();
  return rows.filter(({ state }) => state === "resolved").map(alertOf);
}

export async function alertsById(db: Db, ids: Iterable<string>): Promise<StoredAlert[]> {
  const alerts: StoredAlert[] = [];
  for (const batch of inBatches([...new Set(ids)]))
    alerts.push(...(await db.selectFrom("alerts").selectAll().where("id", "in", batch).execute()).map(alertOf));
  return alerts;
}

function rowOf(alert: AlertData): Insertable<Tables["alerts"]> {
  const { track, trap } = alert;
  const words = [
    alert.name,
    alert.rule?.title,
    alert.switchName,
    alert.component,
    alert.farEnd,
    alert.summary,
    alert.service?.label,
    trap?.alarm.faultCode,
  ];
  const resolved = track.state === "resolved";
  return {
    id: alert.id,
    source: trap ? "trap" : "rule",
    rule_id: alert.rule?.id ?? null,
    switch_id: alert.switchId,
    component_key: alert.component.toLowerCase(),
    state: track.state,
    severity_rank: rankOf(alert.severity),
    started_at: track.startedAt,
    resolved_at: resolved ? track.resolvedAt : null,
    live_until: resolved ? (track.reopenUntil ?? 0) : Number.MAX_SAFE_INTEGER,
    search_text: words.join(" ").toLowerCase(),
    data: JSON.stringify(alert),
    incident_rank: rankOf(alert.severity),
  };
}

/** Leaves what operators and the incidents job have added as it is. */
export async function saveAlerts(db: Db, alerts: readonly AlertData[]): Promise<void> {
  for (const batch of inBatches(alerts)) {
    await db
      .insertInto("alerts")
      .values(batch.map(rowOf))
      .onConflict((conflict) =>
        conflict.column("id").doUpdateSet(({ ref }) => ({
          state: ref("excluded.state"),
          severity_rank: ref("excluded.severity_rank"),
          // An incident is as grave as its head at once. The incidents job lowers it.
          incident_rank: sql`case when excluded.severity_rank < alerts.incident_rank
            then excluded.severity_rank else alerts.incident_rank end`,
          resolved_at: ref("excluded.resolved_at"),
          live_until: ref("excluded.live_until"),
          search_text: ref("excluded.search_text"),
          data: ref("excluded.data"),
        })),
      )
      .execute();
  }
}

export function countOpenAlerts(db: Db): Promise<{ state: string; total: number }[]> {
  return db
    .selectFrom("alerts")
    .select(({ fn }) => ["state", fn.countAll<number>().as("total")])
    .where("state", "in", ["pending", "firing"])
    .groupBy("state")
    .execute();
}
