import { randomBytes } from "node:crypto";
import { text } from "node:stream/consumers";
import { Command } from "commander";
import { dataOption, SECRET_VARIABLES_HELP, type SettingFlags, settingsOf } from "../cli/settings.ts";

export function resetPasswordCommand(): Command {
  return new Command("reset-password")
    .description("give a user a new password and end their sessions, while the server runs or not")
    .argument("<user>", "the user's name")
    .addOption(dataOption())
    .option("--password-stdin", "read the password from standard input, in place of making one up")
    .addHelpText("after", SECRET_VARIABLES_HELP)
    .action(async (name: string, { passwordStdin, ...flags }: SettingFlags & { passwordStdin?: boolean }) => {
      const password = passwordStdin
        ? (await text(process.stdin)).replace(/\r?\n$/, "")
        : randomBytes(15).toString("base64url");
      const { resetPassword } = await import("../../features/access/index.ts");
      await resetPassword(settingsOf(flags), name, password);
      console.log(passwordStdin ? `${name} has the new password.` : `The new password of ${name} is: ${password}`);
    });
}
