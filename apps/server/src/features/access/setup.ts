import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { hashSecret, issueCredential } from "./credentials.ts";
import { adminNames } from "./users.ts";

export async function needsSetup(db: Db): Promise<boolean> {
  return (await adminNames(db)).length === 0;
}

/** Only a key's hash is stored, so each start makes a new link. All of them work until there is an admin. */
export async function createSetupLink({ db, clock, settings }: Services, url: string): Promise<string | undefined> {
  if (!(await needsSetup(db))) return undefined;
  const { secret } = await issueCredential(db, { kind: "setup", created_at: clock.now() });
  return `${settings.publicUrl ?? url}/setup#key=${secret}`;
}

export async function requireSetupKey(db: Db, key: string): Promise<void> {
  // The key is read first: making the admin deletes it, and one that goes between the two reads must not pass for wrong.
  const links = db.selectFrom("credentials").select("id").where("kind", "=", "setup");
  const link = await links.where("secret_hash", "=", hashSecret(key)).executeTakeFirst();
  if (!(await needsSetup(db))) throw new HttpError(409, "This server has its admin already. Sign in instead");
  if (!link) throw new HttpError(403, "This is not the link that the server printed. Copy the whole of it");
}

/** Printed whatever the log level. Where the log is JSON, this is too. */
export async function announceSetup(services: Services, url: string): Promise<void> {
  const setupUrl = await createSetupLink(services, url);
  if (!setupUrl) return;
  const words = "There is no admin yet. Open this one-time link to create one:";
  if (process.stdout.isTTY) {
    const rule = "=".repeat(words.length + 4);
    console.log(`\n${rule}\n\n  ${words}\n\n  ${setupUrl}\n\n${rule}\n`);
  } else {
    services.log.child({}, { level: "warn" }).warn({ setupUrl }, `${words} ${setupUrl}`);
  }
}
