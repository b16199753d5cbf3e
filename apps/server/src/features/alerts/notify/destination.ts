import { X509Certificate } from "node:crypto";
import { createSecureContext } from "node:tls";
import type { Channel, DestinationInput } from "@trunkwatch/api/channels";
import { invalidField } from "../../../platform/http/errors.ts";

type Input<Type> = Extract<DestinationInput, { type: Type }>;

export type Webhook = Input<"webhook"> & { url: string };
export type Mailbox = Input<"email">;
export type Syslog = Input<"syslog">;
export type TrapManager = Input<"snmpTrap"> & { community: string };
export type Destination = Webhook | Mailbox | Syslog | TrapManager;

function completeWebhook(input: Input<"webhook">, old: Webhook | undefined): Webhook {
  const url = input.url ?? old?.url;
  if (!url) throw invalidField("destination.url", "Give the webhook's URL");
  if (input.authorization !== undefined || !old?.authorization) return { ...input, url };
  if (url !== old.url) throw invalidField("destination.authorization", "Enter it again when you change the URL");
  return { ...input, url, authorization: old.authorization };
}

function completeMailbox(input: Mailbox, old: Mailbox | undefined): Mailbox {
  if (!input.user) return { ...input, password: null };
  if (input.password) return input;
  if (!old?.password || input.password === null) throw invalidField("destination.password", "Give the user's password");
  if (old.host !== input.host || old.port !== input.port || old.security !== input.security)
    throw invalidField("destination.password", "Enter it again when you change the server or its security");
  return { ...input, password: old.password };
}

function checkPem(field: string, problem: string, parse: () => unknown): void {
  try {
    parse();
  } catch {
    throw invalidField(`destination.${field}`, problem);
  }
}

/** The key itself is never sent, so it may follow to a new address. */
function completeSyslog(input: Syslog, old: Syslog | undefined): Syslog {
  if (input.protocol !== "tls") return { ...input, caCertificate: null, clientCertificate: null, clientKey: null };
  for (const field of ["caCertificate", "clientCertificate"] as const) {
    const pem = input[field];
    if (pem) checkPem(field, "Paste a certificate in PEM form", () => new X509Certificate(pem));
  }
  const cert = input.clientCertificate;
  if (!cert && input.clientKey) throw invalidField("destination.clientCertificate", "Give the key's certificate");
  if (!cert) return { ...input, clientKey: null };
  const key = input.clientKey === undefined ? old?.clientKey : input.clientKey;
  const problem = "Paste this certificate's private key in PEM form, without a passphrase";
  if (!key) throw invalidField("destination.clientKey", problem);
  checkPem("clientKey", problem, () => createSecureContext({ cert, key }));
  return { ...input, clientKey: key };
}

function completeTrapManager(input: Input<"snmpTrap">, old: TrapManager | undefined): TrapManager {
  if (input.community) return { ...input, community: input.community };
  if (!old) throw invalidField("destination.community", "Give the community");
  if (old.host !== input.host || old.port !== input.port)
    throw invalidField("destination.community", "Enter it again when you change the address");
  return { ...input, community: old.community };
}

/** Fills in the secrets that a change leaves out. They never follow to a new address, where they could be read off. */
export function completeDestination(input: DestinationInput, before?: Destination): Destination {
  switch (input.type) {
    case "webhook":
      return completeWebhook(input, before?.type === input.type ? before : undefined);
    case "email":
      return completeMailbox(input, before?.type === input.type ? before : undefined);
    case "syslog":
      return completeSyslog(input, before?.type === input.type ? before : undefined);
    case "snmpTrap":
      return completeTrapManager(input, before?.type === input.type ? before : undefined);
  }
}

export function withoutSecrets(destination: Destination): Channel["destination"] {
  switch (destination.type) {
    case "webhook": {
      const { type, format, url, authorization } = destination;
      return { type, format, origin: new URL(url).origin, hasAuthorization: Boolean(authorization) };
    }
    case "email": {
      const { password, ehloName = null, ...shown } = destination;
      return { ...shown, ehloName, hasPassword: Boolean(password) };
    }
    case "syslog": {
      const { clientKey, ...shown } = destination;
      return { ...shown, hasClientKey: Boolean(clientKey) };
    }
    case "snmpTrap": {
      const { community: _secret, ...shown } = destination;
      return shown;
    }
  }
}

export function isAlertmanager(destination: Destination): boolean {
  return destination.type === "webhook" && destination.format === "alertmanager";
}
