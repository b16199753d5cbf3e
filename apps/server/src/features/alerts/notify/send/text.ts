import { headlineOf, linesOf, type Message } from "../message.ts";
import type { Mail } from "./mail.ts";

/** People read Slack and mail, so those list this many alerts and link to the rest. */
const LISTED = 20;

function overflow({ alerts }: Message): string[] {
  return alerts.length > LISTED ? [`And ${alerts.length - LISTED} more`] : [];
}

export function mailOf(message: Message): Mail {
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
  return { subject: message.title, text: `${blocks.join("\n\n")}\n`, messageId: `<${message.id}@trunkwatch>` };
}

/** Slack reads `<...>` as a link or a mention. */
function escapeSlack(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function slackText(message: Message): string {
  const listed = message.alerts.slice(0, LISTED).map((alert) => {
    const lines = linesOf(alert, message.createdAt).map(escapeSlack);
    return [`<${alert.url}|${escapeSlack(headlineOf(alert))}>`, ...lines].join("\n");
  });
  const more = overflow(message).map((text) => `<${message.url}|${text}>`);
  return [escapeSlack(message.title), ...listed, ...more].join("\n\n");
}
