import { Command } from "commander";
import { BUILD } from "../platform/runtime/build.ts";
import { backupCommand, resetKeyCommand, restoreCommand } from "./backup/commands.ts";
import { demoCommand } from "./demo/command.ts";
import { checkCommand, recordCommand } from "./diagnosis/commands.ts";
import { importCommand } from "./import/command.ts";
import { resetPasswordCommand } from "./reset-password/command.ts";
import { serveCommand } from "./serve/command.ts";
import { simulateCommand } from "./simulate/command.ts";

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

export function createProgram(): Command {
  const program = new Command("trunkwatch")
    .description("The dashboard for Nortel Passport / Multiservice Switch networks. With no command, runs the demo.")
    .version(BUILD.version);
  for (const command of COMMANDS) program.addCommand(command().version(BUILD.version));
  return program;
}
