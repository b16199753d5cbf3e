#!/usr/bin/env node
import { Command } from "commander";
import { backupCommand, resetKeyCommand, restoreCommand } from "./commands/backup/commands.ts";
import { demoCommand } from "./commands/demo/command.ts";
import { checkCommand, recordCommand } from "./commands/diagnosis/commands.ts";
import { importCommand } from "./commands/import/command.ts";
import { resetPasswordCommand } from "./commands/reset-password/command.ts";
import { serveCommand } from "./commands/serve/command.ts";
import { simulateCommand } from "./commands/simulate/command.ts";
import { BUILD } from "./platform/runtime/build.ts";
import { CommandError } from "./platform/runtime/errors.ts";

const program = new Command("trunkwatch")
  .description("The dashboard for Nortel Passport / Multiservice Switch networks. With no command, runs the demo.")
  .version(BUILD.version);

const COMMANDS = [
  demoCommand,
  serveCommand,
  importCommand,
  simulateCommand,
  checkCommand,
  recordCommand,
  backupCommand,
  restoreCommand,
  resetPasswordCommand,
  resetKeyCommand,
];
for (const command of COMMANDS) program.addCommand(command().version(BUILD.version));

try {
  const words = process.argv.slice(2);
  const namesCommand = words[0] !== undefined && !/^--(?!help$|version$)/.test(words[0]);
  await program.parseAsync(namesCommand ? words : ["demo", ...words], { from: "user" });
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  program.error(`error: ${error.message}`);
}
