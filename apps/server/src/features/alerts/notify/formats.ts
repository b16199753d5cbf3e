import { DAY, isoTime, MINUTE } from "../../../platform/runtime/clock.ts";
import type { Webhook } from "./channels.ts";
import { headlineOf, linesOf, type Message } from "./message.ts";

/** People read Slack and mail, so those list this many alerts and link to the rest. */
const LISTED = 20;
/** Alertmanager drops an alert that is not sent again, and forgets all of them when it restarts. */
export const ALERTMANAGER_REFRESH_MS = 15 * MINUTE;

function overflow({ alerts }: Message): string[] {
  return alerts.length > LISTED ? [`And ${alerts.length - LISTED} more`] : [];
}

export function plainText(message: Message): string {
  const listed = message.alerts
    .slice(0, LISTED)
    .map((alert) => [
      `${alert.incidentSeverity.toUpperCase()}  ${headlineOf(alert)}`,
      ...linesOf(alert, message.createdAt),
      alert.url,
    ]);
  const blocks = [
    ...listed.map((lines) => lines.join("\n")),
    ...overflow(message).map((more) => `${more}: ${message.url}`),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** Slack reads `<...>` as a link or a mention. */
function escapeSlack(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function slack(message: Message): unknown {
  const listed = message.alerts.slice(0, LISTED).map((alert) => {
    const lines = linesOf(alert, message.createdAt).map(escapeSlack);
    return [`<${alert.url}|${escapeSlack(headlineOf(alert))}>`, ...lines].join("\n");
  });
  const more = overflow(message).map((text) => `<${message.url}|${text}>`);
  return { text: [escapeSlack(message.title), ...listed, ...more].join("\n\n") };
}

/** The body of `POST /api/v2/alerts`. */
function alertmanager({ alerts, status, createdAt }: Message, now: number): unknown {
  const openUntil = isoTime(now + (status === "test" ? MINUTE : DAY));
  return alerts.map((alert) => ({
    labels: alert.labels,
    annotations: {
      summary: headlineOf(alert),
      description: linesOf(alert, createdAt).join("\n"),
      ...(alert.runbookUrl && { runbook_url: alert.runbookUrl }),
    },
    startsAt: alert.startedAt,
    endsAt: (status === "resolved" && alert.resolvedAt) || openUntil,
    generatorURL: alert.url,
  }));
}

export const WEBHOOK_BODIES: Record<Webhook["format"], (message: Message, now: number) => unknown> = {
  json: (message) => message,
  slack,
  alertmanager,
};
