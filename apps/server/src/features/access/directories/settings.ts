import type { LdapSettings, OidcSettings } from "@trunkwatch/api/directories";
import type { Services } from "../../../network/services.ts";
import type { Db } from "../../../platform/db/schema.ts";
import { deleteSetting, loadSetting, saveSetting } from "../../../platform/db/stored-settings.ts";

interface DirectorySettings {
  ldap: LdapSettings;
  oidc: OidcSettings;
}
export type Directory = keyof DirectorySettings;
export const DIRECTORIES: readonly Directory[] = ["ldap", "oidc"];

export async function loadDirectory<Name extends Directory>(
  { db, vault }: Pick<Services, "db" | "vault">,
  directory: Name,
): Promise<DirectorySettings[Name] | undefined> {
  const sealed = await loadSetting<string>(db, `directory-${directory}`);
  return sealed === undefined ? undefined : vault.open<DirectorySettings[Name]>(sealed).reveal();
}

export function saveDirectory<Name extends Directory>(
  { db, vault }: Pick<Services, "db" | "vault">,
  directory: Name,
  settings: DirectorySettings[Name],
): Promise<void> {
  return saveSetting(db, `directory-${directory}`, vault.seal(settings));
}

/** Their sessions go with them. Whoever still has a role comes back by signing in. */
export async function removeUsersOf(db: Db, directory: Directory): Promise<void> {
  await db.deleteFrom("users").where("source", "=", directory).execute();
}

export async function removeDirectory(db: Db, directory: Directory): Promise<void> {
  await deleteSetting(db, `directory-${directory}`);
  await removeUsersOf(db, directory);
}

export async function removeAllDirectories(db: Db): Promise<void> {
  for (const directory of DIRECTORIES) await removeDirectory(db, directory);
}
