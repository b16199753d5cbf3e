import { EVERYTHING } from "@trunkwatch/api/alert-scope";
import { SEVERITIES } from "@trunkwatch/api/alerts";
import { type Channel, channelInputSchema } from "@trunkwatch/api/channels";
import { choiceOf, formErrors, type ScopeChoice } from "../scope-choice.ts";

export const CHANNEL_KINDS = { json: "Webhook", slack: "Slack", alertmanager: "Alertmanager", email: "E-mail" };
export type ChannelKind = keyof typeof CHANNEL_KINDS;

export const kindOf = ({ destination }: Channel): ChannelKind =>
  destination.type === "email" ? "email" : destination.format;

export interface ChannelValues {
  name: string;
  kind: ChannelKind;
  enabled: boolean;
  /** The fields of every kind. An empty secret keeps the stored one. */
  destination: Record<"url" | "authorization" | "host" | "security" | "user" | "password" | "from", string> & {
    port: number | string;
    to: string[];
    dropAuthorization: boolean;
  };
  severities: string[];
  scope: ScopeChoice;
  groupSeconds: number | string;
  reminderMinutes: number | string;
}

export function initialValues(stored: Channel | undefined): ChannelValues {
  const mail = stored?.destination.type === "email" ? stored.destination : undefined;
  const { host = "", port = 587, security = "starttls", user, from = "", to = [] } = mail ?? {};
  return {
    name: stored?.name ?? "",
    kind: stored ? kindOf(stored) : "json",
    enabled: stored?.enabled ?? true,
    destination: {
      url: "",
      authorization: "",
      dropAuthorization: false,
      password: "",
      host,
      port,
      security,
      user: user ?? "",
      from,
      to,
    },
    severities: stored?.severities ?? [...SEVERITIES],
    scope: choiceOf(stored?.scope ?? EVERYTHING),
    groupSeconds: stored?.groupSeconds ?? 10,
    reminderMinutes: stored?.reminderMinutes ?? "",
  };
}

export function destinationOf({ kind, destination }: ChannelValues): unknown {
  const { url, authorization, dropAuthorization, user, password, ...mail } = destination;
  if (kind === "email") return { type: "email", ...mail, user: user.trim() || null, password: password || undefined };
  return {
    type: "webhook",
    format: kind,
    url: url.trim() || undefined,
    authorization: authorization || (dropAuthorization ? null : undefined),
  };
}

export function toBody(values: ChannelValues): unknown {
  const { name, kind, enabled, severities, scope, groupSeconds, reminderMinutes } = values;
  return {
    name: name.trim() || CHANNEL_KINDS[kind],
    enabled,
    destination: destinationOf(values),
    severities,
    scope: scope.scope,
    groupSeconds,
    reminderMinutes: reminderMinutes === "" ? null : reminderMinutes,
  };
}

export function channelErrors(values: ChannelValues): Record<string, string> {
  return formErrors(channelInputSchema, toBody(values), values.scope);
}
