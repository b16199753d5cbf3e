import type { Channel } from "@trunkwatch/api/channels";
import type { NumberText } from "../../../ui/NumberField.tsx";

export type StoredDestination = Channel["destination"];

export const CHANNEL_KINDS = {
  json: "Webhook",
  slack: "Slack",
  alertmanager: "Alertmanager",
  email: "E-mail",
  syslog: "Syslog",
  snmpTrap: "SNMP trap",
};
export type ChannelKind = keyof typeof CHANNEL_KINDS;

export const kindOf = (destination: StoredDestination): ChannelKind =>
  destination.type === "webhook" ? destination.format : destination.type;

const BLANK = {
  url: "",
  authorization: "",
  dropAuthorization: false,
  host: "",
  port: "" as NumberText,
  security: "starttls",
  user: "",
  password: "",
  ehloName: "",
  from: "",
  to: [] as string[],
  protocol: "udp",
  facility: "local0",
  caCertificate: "",
  clientCertificate: "",
  clientKey: "",
  community: "",
  inform: false,
};

/** The fields of every kind. An empty secret keeps the stored one, and an empty port is the protocol's own. */
export type DestinationValues = typeof BLANK;

export function destinationValues(stored: StoredDestination | undefined): DestinationValues {
  const known = Object.entries(stored ?? {}).filter(([field, value]) => field in BLANK && value !== null);
  return { ...BLANK, ...Object.fromEntries(known) };
}

export function standardPort(kind: ChannelKind, { security, protocol }: DestinationValues): number {
  if (kind === "snmpTrap") return 162;
  if (kind === "syslog") return protocol === "tls" ? 6514 : 514;
  return security === "tls" ? 465 : security === "none" ? 25 : 587;
}

export function destinationOf(kind: ChannelKind, values: DestinationValues): unknown {
  const optional = (text: string): string | null => text.trim() || null;
  const address = {
    type: kind,
    host: values.host,
    port: values.port === "" ? standardPort(kind, values) : values.port,
  };
  switch (kind) {
    case "email": {
      const { security, from, to, user, password, ehloName } = values;
      const login = { user: optional(user), password: password || undefined };
      return { ...address, security, from, to, ehloName: optional(ehloName), ...login };
    }
    case "syslog":
      return {
        ...address,
        protocol: values.protocol,
        facility: values.facility,
        caCertificate: optional(values.caCertificate),
        clientCertificate: optional(values.clientCertificate),
        clientKey: optional(values.clientKey) ?? undefined,
      };
    case "snmpTrap":
      return { ...address, inform: values.inform, community: values.community || undefined };
    default:
      return {
        type: "webhook",
        format: kind,
        url: optional(values.url) ?? undefined,
        authorization: values.authorization || (values.dropAuthorization ? null : undefined),
      };
  }
}

/** Such as `Syslog over TLS to logs.example.net:6514`. */
export function destinationText(destination: StoredDestination): string {
  const kind = CHANNEL_KINDS[kindOf(destination)];
  if (destination.type === "webhook") return `${kind} to ${destination.origin}`;
  if (destination.type === "email") return `${kind} to ${destination.to.join(", ")}`;
  const { host, port } = destination;
  const address = `${host.includes(":") ? `[${host}]` : host}:${port}`;
  if (destination.type === "syslog") return `${kind} over ${destination.protocol.toUpperCase()} to ${address}`;
  return `${destination.inform ? "SNMP inform" : kind} to ${address}`;
}
