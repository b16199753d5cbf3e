import type { Channel, DestinationInput, Routing } from "@trunkwatch/api/channels";
import type { Db } from "../../../platform/db/schema.ts";
import { HttpError, invalidField } from "../../../platform/http/errors.ts";
import type { Secret, Vault } from "../../../platform/runtime/secrets.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    channels: { id: string; routing: string; destination: string };
  }
}

export type Webhook = Extract<DestinationInput, { type: "webhook" }> & { url: string };
export type Mailbox = Extract<DestinationInput, { type: "email" }>;
export type Destination = Webhook | Mailbox;

export interface StoredChannel extends Routing {
  id: string;
  /** Sealed as a whole: a webhook's URL is often its password. */
  destination: Secret<Destination>;
}

export async function loadChannels(db: Db, vault: Vault): Promise<StoredChannel[]> {
  const rows = await db.selectFrom("channels").selectAll().orderBy("id").execute();
  return rows.map(({ id, routing, destination }) => ({
    id,
    ...JSON.parse(routing),
    destination: vault.open(destination),
  }));
}

export async function findChannel(db: Db, vault: Vault, id: string): Promise<StoredChannel> {
  const channel = (await loadChannels(db, vault)).find((candidate) => candidate.id === id);
  if (!channel) throw new HttpError(404, "There is no such channel");
  return channel;
}

export async function saveChannel(db: Db, vault: Vault, { id, destination, ...routing }: StoredChannel): Promise<void> {
  const columns = { routing: JSON.stringify(routing), destination: vault.seal(destination.reveal()) };
  await db
    .insertInto("channels")
    .values({ id, ...columns })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
    .execute();
}

/** Fills in the secrets that a change leaves out. They never follow to a new address, where they could be read off. */
export function completeDestination(input: DestinationInput, before?: Destination): Destination {
  if (input.type === "webhook") {
    const old = before?.type === "webhook" ? before : undefined;
    const url = input.url ?? old?.url;
    if (!url) throw invalidField("destination.url", "Give the webhook's URL");
    if (input.authorization !== undefined || !old?.authorization) return { ...input, url };
    if (url !== old.url) throw invalidField("destination.authorization", "Enter it again when you change the URL");
    return { ...input, url, authorization: old.authorization };
  }
  if (!input.user) return { ...input, password: null };
  if (input.password) return input;
  const old = before?.type === "email" && input.password === undefined ? before : undefined;
  if (!old?.password) throw invalidField("destination.password", "Give the user's password");
  if (old.host !== input.host || old.port !== input.port || old.security !== input.security)
    throw invalidField("destination.password", "Enter it again when you change the server or its security");
  return { ...input, password: old.password };
}

export function withoutSecrets(destination: Destination): Channel["destination"] {
  if (destination.type === "email") {
    const { password, ...shown } = destination;
    return { ...shown, hasPassword: Boolean(password) };
  }
  const { type, format, url, authorization } = destination;
  return { type, format, origin: new URL(url).origin, hasAuthorization: Boolean(authorization) };
}

/** For a lost key, without which no destination can be read. Answers how many there were. */
export async function deleteAllChannels(db: Db): Promise<number> {
  return Number((await db.deleteFrom("channels").executeTakeFirst()).numDeletedRows);
}
