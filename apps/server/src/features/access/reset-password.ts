import { passwordSchema } from "@trunkwatch/api/access";
import { openBeside } from "../../platform/db/beside.ts";
import type { Db } from "../../platform/db/schema.ts";
import { CommandError } from "../../platform/runtime/errors.ts";
import type { Settings } from "../../platform/settings.ts";
import { forgetAttempts } from "./attempts.ts";
import { insertEntry } from "./audit/store.ts";
import { hashPassword } from "./passwords.ts";
import { adminNames, findUser, setPassword } from "./users.ts";

async function noSuchUser(db: Db, name: string): Promise<CommandError> {
  const admins = await adminNames(db);
  const advice =
    admins.length > 0 ? `Admins: ${admins.join(", ")}.` : "The server prints a link that creates the first admin.";
  return new CommandError(`There is no user ${name}. ${advice}`);
}

export async function resetPassword(settings: Settings, name: string, password: string): Promise<void> {
  const refusal = passwordSchema.safeParse(password).error?.issues[0]?.message;
  if (refusal) throw new CommandError(`That password will not do. ${refusal}.`);
  const db = await openBeside(settings);
  try {
    const user = await findUser(db, name);
    if (!user) throw await noSuchUser(db, name);
    if (user.source !== "local") throw new CommandError(`${user.name} is a directory user: reset the password there.`);
    const passwordHash = await hashPassword(password);
    await db.transaction().execute(async (transaction) => {
      await setPassword(transaction, user.id, passwordHash);
      await forgetAttempts(transaction, user.name);
      const entry = { actor: "command line", action: "Reset a password", subject: user.name };
      await insertEntry(transaction, { ...entry, at: Date.now() });
    });
  } finally {
    await db.destroy();
  }
}
