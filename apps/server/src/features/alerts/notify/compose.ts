import type { Alert } from "@trunkwatch/api/alerts";
import type { Network } from "../../../network/snapshots/network.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";
import { newId } from "../../../platform/runtime/ids.ts";
import { describeAlert } from "../describe.ts";
import { newTrack } from "../machine.ts";
import { rankOf, type StoredAlert } from "../store.ts";
import type { News } from "./decide.ts";
import { type Brief, type Message, type MessageAlert, titleOf } from "./message.ts";
import type { Notice } from "./notices.ts";

const SYMPTOMS_NAMED = 5;

export interface Composer {
  network: Network;
  baseUrl: string;
  now: number;
}

function labelsOf({ id, name, severity, switchName, component }: Alert): Record<string, string> {
  return { alertname: name, severity, switch: switchName, component, source: "trunkwatch", alert_id: id };
}

function messageAlertOf({ network, baseUrl, now }: Composer, news: News, notice: Notice | undefined): MessageAlert {
  const brief = (stored: StoredAlert): Brief => {
    const { id, name, switchName, component, label } = describeAlert(network, stored, 0, now);
    return { id, name, switchName, component, label };
  };
  const [head, ...rest] = news.incident?.members ?? [];
  const isHead = head?.data.id === news.alert.data.id;
  const symptoms = isHead ? rest : [];
  const alert = describeAlert(network, news.alert, symptoms.length, now);
  return {
    ...alert,
    incidentSeverity: news.severity,
    url: `${baseUrl}/alerts/${alert.id}`,
    labels: notice?.labels ?? labelsOf({ ...alert, severity: news.severity }),
    cause: head && !isHead ? brief(head) : null,
    symptoms: symptoms.slice(0, SYMPTOMS_NAMED).map(brief),
  };
}

/** One message, the worst alert first. */
export function compose(
  composer: Composer,
  status: Message["status"],
  news: readonly News[],
  notices: ReadonlyMap<string, Notice>,
): Message {
  const alerts = news
    .map((item) => messageAlertOf(composer, item, notices.get(item.alert.data.id)))
    .sort((a, b) => rankOf(a.incidentSeverity) - rankOf(b.incidentSeverity) || b.symptomCount - a.symptomCount);
  const content = { status, severity: alerts[0]?.incidentSeverity ?? "warning", alerts };
  return {
    id: newId(),
    title: titleOf(content),
    createdAt: isoTime(composer.now),
    url: `${composer.baseUrl}/alerts`,
    ...content,
  };
}

/** It has the shape of a real message, so that it tests the receiver's parsing too. */
export function testMessage(composer: Composer): Message {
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
    causeId: null,
    incidentSeverity: "warning",
    mutedBy: null,
  };
  const message = compose(composer, "test", [{ event: "firing", alert, severity: "warning" }], new Map());
  return { ...message, alerts: message.alerts.map((item) => ({ ...item, url: message.url })) };
}
