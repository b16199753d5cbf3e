import { SWITCH_DEFAULTS, type SwitchInput, type SwitchPatch } from "@trunkwatch/api";
import type { SnmpTarget, UsmUser } from "@trunkwatch/snmp";
import { type Selectable, sql } from "kysely";
import type { Db, Tables } from "../../platform/db/schema.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { newId } from "../../platform/runtime/ids.ts";
import { Secret, type Vault } from "../../platform/runtime/secrets.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    switches: {
      id: string;
      fingerprint: string;
      settings: string;
      credentials: string;
      revision: number;
      created_at: number;
    };
  }
}

export interface Credentials {
  community?: string;
  user?: UsmUser;
  trapCommunity?: string;
}

export type SwitchSettings = Required<Omit<SwitchPatch, keyof Credentials>>;

/** How to reach a switch, whether or not it is stored. */
export interface Connection {
  settings: SwitchSettings;
  credentials: Secret<Credentials>;
}

export interface SwitchRecord extends Connection {
  id: string;
  /** Counts changes to the settings and credentials. */
  revision: number;
  createdAt: number;
}

export function connectionOf({ community, user, trapCommunity, ...given }: SwitchInput): Connection {
  const settings = {
    ...SWITCH_DEFAULTS,
    ...given,
    name: given.name || null,
    tags: [...new Set(given.tags)],
    trapAddresses: [...new Set(given.trapAddresses)],
  };
  const polling = settings.version === "3" ? { user } : { community };
  return { settings, credentials: new Secret({ ...polling, trapCommunity: trapCommunity ?? undefined }) };
}

/** A new address needs the credentials again, or whoever may edit a switch could have them sent elsewhere. */
export function patchConnection({ settings, credentials }: Connection, patch: SwitchPatch): Connection {
  const merged = { ...settings, ...credentials.reveal(), ...patch };
  const needed = merged.version === "3" ? "user" : "community";
  if ((merged.host !== settings.host || merged.port !== settings.port) && !patch[needed]) {
    throw invalidField(needed, "Enter the credentials again when you change the address");
  }
  if (!merged[needed])
    throw invalidField(needed, needed === "user" ? "Version 3 needs a user" : "Give the read community");
  return connectionOf(merged);
}

export function targetOf({ settings, credentials }: Connection): SnmpTarget {
  const { host, port, version, timeoutMs, retries, acceptOtherReplyAddress } = settings;
  const { community, user } = credentials.reveal();
  return { host, port, version, timeoutMs, retries, acceptOtherReplyAddress, community, user };
}

/** Switches can share an address if their credentials differ. */
export function fingerprintOf({ settings, credentials }: Connection, vault: Vault): string {
  const { community, user } = credentials.reveal();
  return vault.fingerprint([settings.host, settings.port, community ?? [user?.name, user?.context ?? ""]]);
}

export function recordOf(row: Selectable<Tables["switches"]>, vault: Vault): SwitchRecord {
  return {
    id: row.id,
    revision: row.revision,
    createdAt: row.created_at,
    settings: { trapAddresses: [], ...JSON.parse(row.settings) },
    credentials: vault.open<Credentials>(row.credentials),
  };
}

function columnsOf(
  connection: Connection,
  vault: Vault,
): Pick<Tables["switches"], "fingerprint" | "settings" | "credentials"> {
  return {
    fingerprint: fingerprintOf(connection, vault),
    settings: JSON.stringify(connection.settings),
    credentials: vault.seal(connection.credentials.reveal()),
  };
}

export function alreadyAdded({ settings }: Connection): HttpError {
  const message = `${settings.host} port ${settings.port} is already polled with these credentials`;
  return new HttpError(409, message, [{ field: "host", message }]);
}

/** Answers the new switch's id, or undefined if that switch is already there. */
export async function insertSwitch(
  db: Db,
  vault: Vault,
  connection: Connection,
  now: number,
): Promise<string | undefined> {
  const inserted = await db
    .insertInto("switches")
    .values({ id: newId(), revision: 1, created_at: now, ...columnsOf(connection, vault) })
    .onConflict((conflict) => conflict.column("fingerprint").doNothing())
    .returning("id")
    .executeTakeFirst();
  return inserted?.id;
}

/** Call it in a transaction. The first statement locks the row, so two edits at once both take effect. */
export async function updateSwitch(db: Db, vault: Vault, id: string, patch: SwitchPatch): Promise<void> {
  const ofSwitch = db.updateTable("switches").where("id", "=", id);
  const row = await ofSwitch
    .set((value) => ({ revision: value("revision", "+", 1) }))
    .returningAll()
    .executeTakeFirst();
  if (!row) throw new HttpError(404, "There is no such switch");
  const connection = patchConnection(recordOf(row, vault), patch);
  const columns = columnsOf(connection, vault);
  const twin = await db
    .selectFrom("switches")
    .select("id")
    .where("fingerprint", "=", columns.fingerprint)
    .executeTakeFirst();
  if (twin && twin.id !== id) throw alreadyAdded(connection);
  await ofSwitch.set(columns).execute();
}

/**
 * Whoever stores a poll, or changes a switch or its alerts, first locks the switch's row for the rest of the transaction.
 * Taking the rows in order of id rules out deadlock. Answers the switches that still exist.
 */
export async function lockSwitches(transaction: Db, ids: Iterable<string>): Promise<Set<string>> {
  const locked = new Set<string>();
  for (const id of [...new Set(ids)].sort()) {
    const { numAffectedRows } = await sql`update switches set revision = revision where id = ${id}`.execute(
      transaction,
    );
    if (numAffectedRows) locked.add(id);
  }
  return locked;
}

export async function switchIds(db: Db): Promise<string[]> {
  return (await db.selectFrom("switches").select("id").execute()).map(({ id }) => id);
}

export function findSwitchRow(db: Db, id: string): Promise<Tables["switches"] | undefined> {
  return db.selectFrom("switches").selectAll().where("id", "=", id).executeTakeFirst();
}

/** Enough to tell whether a switch is already there, without opening its credentials. */
export function storedAddresses(db: Db): Promise<Pick<Tables["switches"], "fingerprint" | "settings">[]> {
  return db.selectFrom("switches").select(["fingerprint", "settings"]).execute();
}

export async function deleteSwitch(db: Db, id: string): Promise<void> {
  await db.deleteFrom("switches").where("id", "=", id).execute();
}

/** For a lost key: pauses every switch and drops its credentials. Answers how many there are. */
export async function dropAllCredentials(db: Db, vault: Vault): Promise<number> {
  const switches = await db.selectFrom("switches").select(["id", "settings", "revision"]).execute();
  for (const row of switches) {
    const paused = JSON.stringify({ ...JSON.parse(row.settings), paused: true });
    await db
      .updateTable("switches")
      .set({ settings: paused, credentials: vault.seal({}), fingerprint: newId(), revision: row.revision + 1 })
      .where("id", "=", row.id)
      .execute();
  }
  return switches.length;
}
