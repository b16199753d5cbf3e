import type { Routing } from "@trunkwatch/api/channels";
import type { Db } from "../../../platform/db/schema.ts";
import { HttpError } from "../../../platform/http/errors.ts";
import type { Secret, Vault } from "../../../platform/runtime/secrets.ts";
import type { Destination } from "./destination.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    channels: { id: string; routing: string; destination: string };
  }
}

export interface StoredChannel extends Routing {
  id: string;
  /** Sealed as a whole: a webhook's URL is often its password. */
  destination: Secret<Destination>;
}

export async function loadChannels(db: Db, vault: Vault): Promise<StoredChannel[]> {
  const rows = await db.selectFrom("channels").selectAll().orderBy("id").execute();
  return rows.map(({ id, routing, destination }) => ({
    id,
    escalateAfterMinutes: null,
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

/** For a lost key, without which neither a destination nor the heartbeat's URL can be read. Counts the channels. */
export async function deleteAllChannels(db: Db): Promise<number> {
  await db.deleteFrom("heartbeats").execute();
  return Number((await db.deleteFrom("channels").executeTakeFirst()).numDeletedRows);
}
