import { statSync } from "node:fs";
import { Command } from "commander";
import { dataOption, SECRET_VARIABLES_HELP, type SettingFlags, settingsOf } from "../cli/settings.ts";

export function backupCommand(): Command {
  return new Command("backup")
    .description("save everything to one file, while the server runs")
    .argument("<file>", "the backup to write")
    .addOption(dataOption())
    .addHelpText("after", SECRET_VARIABLES_HELP)
    .action(async (file: string, flags: SettingFlags) => {
      const { backUp } = await import("./backup.ts");
      await backUp(settingsOf(flags), file);
      console.log(`Saved ${file} (${(statSync(file).size / 1e6).toFixed(1)} MB).`);
      console.log(
        "Restoring it needs the key (secret.key or TRUNKWATCH_SECRET_KEY), which is not in it: keep a copy apart.",
      );
    });
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("bring back a backup, with the server stopped")
    .argument("<file>", "the backup to read")
    .addOption(dataOption())
    .option("--force", "replace a database that is already there")
    .addHelpText("after", SECRET_VARIABLES_HELP)
    .action(async (file: string, { force, ...flags }: SettingFlags & { force?: boolean }) => {
      const { restore } = await import("./restore.ts");
      await restore(settingsOf(flags), file, { force });
      console.log(`Restored ${file}.`);
    });
}

export function resetKeyCommand(): Command {
  return new Command("reset-key")
    .description("start again after the secret key is lost, with the server stopped: keeps history, drops credentials")
    .addOption(dataOption())
    .requiredOption(
      "--drop-credentials",
      "confirm that switches' credentials, notification channels and directory settings are to go",
    )
    .addHelpText("after", SECRET_VARIABLES_HELP)
    .action(async ({ data }: SettingFlags) => {
      const { resetKey } = await import("./reset-key.ts");
      const { switches, channels } = await resetKey(settingsOf({ data }));
      console.log(
        `Switches paused until their credentials are entered again: ${switches}. Channels removed: ${channels}.`,
      );
      console.log("Any heartbeat URL, LDAP or OpenID Connect settings must also be entered again.");
    });
}
