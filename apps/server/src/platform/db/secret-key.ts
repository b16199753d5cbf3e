import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "../runtime/errors.ts";
import { Vault } from "../runtime/secrets.ts";
import type { Db } from "./schema.ts";

const KEY_FILE = "secret.key";

function parseKey(text: string, source: string): Buffer {
  if (!/^[0-9a-f]{64}$/i.test(text.trim())) {
    throw new CommandError(`${source} must hold 64 hex digits, as "openssl rand -hex 32" makes.`);
  }
  return Buffer.from(text.trim(), "hex");
}

function createKeyFile(path: string): void {
  writeFileSync(`${path}.new`, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
  renameSync(`${path}.new`, path);
}

/** The database remembers which key it was written with, so that a wrong one is refused before any harm. */
export async function openVault(db: Db, dataDir: string, givenKey: string | undefined): Promise<Vault> {
  const path = join(dataDir, KEY_FILE);
  const findCheck = db.selectFrom("settings").select("value").where("name", "=", "keyCheck");
  if (givenKey === undefined && !existsSync(path)) {
    if (await findCheck.executeTakeFirst()) {
      throw new CommandError(
        `The key to the stored credentials is missing: restore ${path} or set TRUNKWATCH_SECRET_KEY. If it is lost, see "trunkwatch reset-key --help".`,
      );
    }
    createKeyFile(path);
  }
  const source = givenKey === undefined ? path : "TRUNKWATCH_SECRET_KEY";
  const vault = new Vault(parseKey(givenKey ?? readFileSync(path, "utf8"), source));
  const value = vault.fingerprint("keyCheck");
  await db
    .insertInto("settings")
    .values({ name: "keyCheck", value })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  if ((await findCheck.executeTakeFirstOrThrow()).value !== value) {
    throw new CommandError(`${source} is not the key that the stored credentials were encrypted with.`);
  }
  return vault;
}

/** Lets the next `openVault` adopt whichever key is at hand. */
export async function forgetKey(db: Db): Promise<void> {
  await db.deleteFrom("settings").where("name", "=", "keyCheck").execute();
}
