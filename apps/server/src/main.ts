#!/usr/bin/env node
import { Command } from "commander";
import { resetPasswordCommand } from "./access/command.ts";
import { backupCommand, resetKeyCommand, restoreCommand } from "./backup/commands.ts";
import { serveCommand } from "./cli/serve.ts";
import { demoCommand } from "./demo/command.ts";
import { checkCommand, recordCommand } from "./diagnosis/commands.ts";
import { importCommand } from "./import/command.ts";
import { BUILD } from "./runtime/build.ts";
import { CommandError } from "./runtime/errors.ts";
import { simulateCommand } from "./simulate/command.ts";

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
