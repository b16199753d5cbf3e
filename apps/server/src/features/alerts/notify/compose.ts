import type { Alert } from "@trunkwatch/api/alerts";
import type { Network } from "../../../network/snapshots/network.ts";
import { inBatches } from "../../../platform/db/schema.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { describeAlert } from "../describe.ts";
import { newTrack } from "../machine.ts";
import { NO_HANDOVER, type StoredAlert } from "../store.ts";
import type { News } from "./decide.ts";
import type { MessageImpact } from "./impact.ts";
import { ALERTS_IN_A_MESSAGE, type Brief, type Message, type MessageAlert, withAlerts, worstFirst } from "./message.ts";
import type { Notice } from "./notices.ts";

const SYMPTOMS_NAMED = 5;

export interface Composer {
  network: Network;
  baseUrl: string;
  now: number;
  impactOf(alert: StoredAlert): MessageImpact | null;
}

function labelsOf({ id, name, severity, switchName, component }: Alert): Record<string, string> {
  return { alertname: name, severity, switch: switchName, component, source: "trunkwatch", alert_id: id };
}

/** They keep their first values through any renaming, and follow the severity until the alert ends. */
function labelling(
  alert: Alert,
  news: News,
  notice: Notice | undefined,
): Pick<MessageAlert, "labels" | "formerLabels"> {
  const { severity, event } = news;
  if (!notice) return { labels: labelsOf({ ...alert, severity }) };
  if (event === "resolved" || notice.labels.severity === severity) return { labels: notice.labels };
  return { labels: { ...notice.labels, severity }, formerLabels: [notice.labels] };
}

function messageAlertOf(
  { network, baseUrl, now, impactOf }: Composer,
  news: News,
  notice: Notice | undefined,
): MessageAlert {
  const brief = (stored: StoredAlert): Brief => {
    const { id, name, switchName, component, label } = describeAlert(network, stored, 0, now);
    return { id, name, switchName, component, label };
  };
  const [head, ...rest] = news.incident?.members ?? [];
  const isHead = head?.data.id === news.alert.data.id;
  const symptoms = isHead ? rest : [];
  const alert = describeAlert(network, news.alert, symptoms.length, now);
  const impact = news.event === "resolved" ? null : impactOf(news.alert);
  return {
    ...alert,
    affects: impact?.summary ?? null,
    incidentSeverity: news.severity,
    url: `${baseUrl}/alerts/${alert.id}`,
    outage: news.alert.data.outage,
    ...labelling(alert, news, notice),
    cause: head && !isHead ? brief(head) : null,
    symptoms: symptoms.slice(0, SYMPTOMS_NAMED).map(brief),
    impact,
  };
}

function envelopeOf({ now, baseUrl }: Composer, status: Message["status"]): Parameters<typeof withAlerts>[0] {
  return { id: newId(), status, createdAt: isoTime(now), url: `${baseUrl}/alerts` };
}

/** As few messages as hold the news, the worst alert first. */
export function compose(
  composer: Composer,
  status: News["event"],
  news: readonly News[],
  notices: ReadonlyMap<string, Notice>,
): Message[] {
  const alerts = news.map((item) => messageAlertOf(composer, item, notices.get(item.alert.data.id))).sort(worstFirst);
  return [...inBatches(alerts, ALERTS_IN_A_MESSAGE)].map((batch) => withAlerts(envelopeOf(composer, status), batch));
}

/** It has the shape of a real message, so that it tests the receiver's parsing too. */
export function testMessage(context: Omit<Composer, "impactOf">): Message {
  const composer = { ...context, impactOf: () => null };
  const { now } = composer;
  const alert: StoredAlert = {
    data: {
      id: newId(),
      switchId: "test",
      switchName: "Trunkwatch",
      kind: "switch",
      component: "Node",
      farEnd: null,
      name: "Test message",
      summary: "This channel works. Nothing is wrong.",
      severity: "warning",
      outage: false,
      stale: false,
      resolution: null,
      track: { ...newTrack(now), state: "firing", firedAt: now, firings: 1 },
    },
    acknowledgement: null,
    handover: NO_HANDOVER,
    causeId: null,
    incidentSeverity: "warning",
    mutedBy: null,
  };
  const envelope = envelopeOf(composer, "test");
  const described = messageAlertOf(composer, { event: "firing", alert, severity: "warning" }, undefined);
  return withAlerts(envelope, [{ ...described, url: envelope.url }]);
}
