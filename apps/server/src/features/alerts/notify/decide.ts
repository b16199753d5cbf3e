import { SEVERITIES, type Severity } from "@trunkwatch/api/alerts";
import type { Routing } from "@trunkwatch/api/channels";
import { MINUTE, SECOND } from "../../../platform/runtime/clock.ts";
import type { OpenIncident } from "../incidents/survey.ts";
import { covers, type Site } from "../scope.ts";
import { rankOf, type StoredAlert } from "../store.ts";
import type { Notice } from "./notices.ts";

/** Something that a channel should hear. */
export interface News {
  event: "firing" | "resolved" | "reminder";
  alert: StoredAlert;
  /** The worst in the incident. */
  severity: Severity;
  incident?: OpenIncident;
}

export interface Audience extends Routing {
  /** The receiver forgets an alert unless it hears of it this often, acknowledged or not. */
  refreshMs?: number;
  /** By alert id. */
  notices: ReadonlyMap<string, Notice>;
}

export interface Situation {
  now: number;
  incidents: readonly OpenIncident[];
  /** Every alert that has a notice, and every member of an incident. */
  alerts: ReadonlyMap<string, StoredAlert>;
  siteOf(switchId: string): Site;
  isPaused(switchId: string): boolean;
}

type Silence = "disabled" | "muted" | "recovering" | "held" | "notRouted" | "notEscalated" | "alreadyTold";

/** An incident must have stayed milder for this long before its next rise is news, or a wavering one would page on. */
const EASED_AFTER_MS = 10 * MINUTE;

/** The alerts that a channel has been told of, by the head of their incident. Some may have resolved since. */
function toldByHead({ notices }: Audience, { alerts }: Situation): Map<string, StoredAlert[]> {
  const byHead = new Map<string, StoredAlert[]>();
  for (const alert of [...notices.keys()].flatMap((id) => alerts.get(id) ?? [])) {
    const head = alert.causeId ?? alert.data.id;
    byHead
      .set(head, byHead.get(head) ?? [])
      .get(head)
      ?.push(alert);
  }
  return byHead;
}

function isRouted({ severities, scope }: Audience, { data, mutedBy }: StoredAlert, { siteOf }: Situation): boolean {
  return mutedBy === null && severities.includes(data.severity) && covers(scope, siteOf(data.switchId), data.component);
}

/** The worst that anyone may be told of: a muted symptom does not count. */
function severityOf({ head, members }: OpenIncident): Severity {
  const has = (severity: Severity): boolean =>
    members.some(({ data, mutedBy }) => data.severity === severity && mutedBy === head.mutedBy);
  return SEVERITIES.find(has) ?? head.data.severity;
}

/** The wait counts from the incident's first firing, so a cause that is found later does not restart it. */
function isEscalated({ escalateAfterMinutes }: Audience, { head, members }: OpenIncident, now: number): boolean {
  if (escalateAfterMinutes === null) return true;
  const firedAt = members.reduce((first, { data }) => Math.min(first, data.track.firedAt ?? now), Infinity);
  return head.acknowledgement === null && Math.abs(now - firedAt) >= escalateAfterMinutes * MINUTE;
}

function firingNews(
  audience: Audience,
  incident: OpenIncident,
  told: readonly StoredAlert[],
  situation: Situation,
): News | Silence {
  const { head, members, recoveredCause, hold } = incident;
  if (!audience.enabled) return "disabled";
  if (head.mutedBy !== null || situation.isPaused(head.data.switchId)) return "muted";
  if (recoveredCause) return "recovering";
  if (hold) return "held";
  const { notices } = audience;
  const severity = severityOf(incident);
  const routed = members.find((member) => isRouted(audience, member, situation));
  // A channel that knows an alert hears that it has got worse, even past the severities that the channel takes.
  const alert = routed ?? members.find(({ data, mutedBy }) => mutedBy === null && notices.has(data.id));
  if (!alert) return "notRouted";
  const news: News = { event: "firing", alert, severity, incident };
  if (told.length === 0) return isEscalated(audience, incident, situation.now) ? news : "notEscalated";
  // Once a channel knows of an incident, only a rise in severity is news, or that mere trouble has become an outage.
  const graver = told.every(({ data }) => rankOf(severity) < rankOf(notices.get(data.id)?.severity ?? "warning"));
  const nowDown = alert === head && head.data.outage && !told.some(({ data }) => data.outage);
  return graver || nowDown ? news : "alreadyTold";
}

/** The notices of an incident that has become milder, lowered so that its next rise is news again. */
function easedNotices(
  { notices }: Audience,
  incident: OpenIncident,
  told: readonly StoredAlert[],
  now: number,
): Notice[] {
  const severity = severityOf(incident);
  return told
    .flatMap(({ data }) => notices.get(data.id) ?? [])
    .filter((notice) => rankOf(notice.severity) < rankOf(severity))
    .filter(({ toldAt }) => incident.head.acknowledgement !== null || Math.abs(now - toldAt) >= EASED_AFTER_MS)
    .map((notice) => ({ ...notice, severity }));
}

/** Neither muting nor a change of routing stops a recovery. */
function recoveryNews(audience: Audience, notice: Notice, situation: Situation): News | "open" | "mayReturn" {
  const { alerts, incidents, now } = situation;
  const alert = alerts.get(notice.alertId);
  if (!alert) return "open";
  // Alertmanager would go on paging for a paused switch. The alert is sent anew when polling resumes.
  const withdrawn = audience.refreshMs !== undefined && situation.isPaused(alert.data.switchId);
  if (withdrawn) return { event: "resolved", alert, severity: notice.severity };
  if (alert.data.track.state !== "resolved") return "open";
  const { firings, reopenUntil } = alert.data.track;
  // If the channel knows the incident by this alert alone, its recovery would pass for that of the rest that it takes.
  const untoldCause = alert.causeId !== null && !audience.notices.has(alert.causeId);
  const incident = untoldCause ? incidents.find(({ head }) => head.data.id === alert.causeId) : undefined;
  if (incident?.members.some((member) => isRouted(audience, member, situation))) return "open";
  // It has come back once already. Waiting spares a pair of messages if it does so again.
  if (firings > 1 && reopenUntil !== null && now <= reopenUntil) return "mayReturn";
  return { event: "resolved", alert, severity: notice.severity };
}

/** When one is due, all go, so that reminders come as one message. */
function reminders(audience: Audience, { incidents, alerts, now, isPaused }: Situation): News[] {
  const { refreshMs, reminderMinutes, enabled, notices } = audience;
  const everyMs = refreshMs ?? (enabled && reminderMinutes !== null ? reminderMinutes * MINUTE : undefined);
  if (everyMs === undefined) return [];
  const byMember = new Map(incidents.flatMap((incident) => incident.members.map(({ data }) => [data.id, incident])));
  const open = [...notices.values()].flatMap((notice) => {
    const alert = alerts.get(notice.alertId);
    const incident = byMember.get(notice.alertId) ?? byMember.get(alert?.causeId ?? "");
    if (!alert || !incident || isPaused(alert.data.switchId)) return [];
    const { head } = incident;
    const attended = [alert, head].some(({ acknowledgement, mutedBy }) => acknowledgement || mutedBy !== null);
    const spokenFor = head.data.id !== notice.alertId && notices.has(head.data.id);
    if (refreshMs === undefined && (attended || spokenFor || incident.recoveredCause)) return [];
    const subject = alert.data.track.state === "firing" || refreshMs !== undefined ? alert : head;
    const severity = spokenFor ? notice.severity : severityOf(incident);
    return { notice, news: { event: "reminder", alert: subject, severity, incident } satisfies News };
  });
  const due = open.some(({ notice }) => Math.abs(now - notice.toldAt) >= everyMs);
  return due ? open.map(({ news }) => news) : [];
}

export interface Decision {
  news: News[];
  eased: Notice[];
  /** When what is being gathered should go. */
  dueAt: number;
}

/** What to put in a channel's outbox now. Firings and recoveries each wait `groupSeconds` from the first of them. */
export function decide(audience: Audience, situation: Situation): Decision {
  const { now } = situation;
  const told = toldByHead(audience, situation);
  const toldOf = ({ head }: OpenIncident): StoredAlert[] => told.get(head.data.id) ?? [];
  const eased = situation.incidents
    .filter((incident) => toldOf(incident).length > 0)
    .flatMap((incident) => easedNotices(audience, incident, toldOf(incident), now));
  const decision: Decision = { news: [], eased, dueAt: Infinity };
  for (const outcomes of [
    [...audience.notices.values()].map((notice) => recoveryNews(audience, notice, situation)),
    situation.incidents.map((incident) => firingNews(audience, incident, toldOf(incident), situation)),
  ]) {
    const gathered = outcomes.filter((outcome) => typeof outcome !== "string");
    const since = gathered.reduce(
      (first, { alert: { data } }) => Math.min(first, data.track.resolvedAt ?? data.track.firedAt ?? now),
      Infinity,
    );
    const dueAt = since + audience.groupSeconds * SECOND;
    // A change that seems to lie in the future means that the clock has stepped back.
    if (gathered.length > 0 && (now >= dueAt || since > now + MINUTE)) decision.news = decision.news.concat(gathered);
    else decision.dueAt = Math.min(decision.dueAt, dueAt);
  }
  const fresh = new Set(decision.news.map(({ alert }) => alert.data.id));
  const reminded = reminders(audience, situation).filter(({ alert }) => !fresh.has(alert.data.id));
  return { ...decision, news: decision.news.concat(reminded) };
}
