import type { Command } from "commander";
import { untilStopped } from "../cli/signals.ts";
import { type ConnectionFlags, switchCommand, targetFrom } from "./connection.ts";
import type { RecordFlags } from "./record.ts";
import { standardTerminal } from "./terminal.ts";

const EXIT_CODES = { ok: 0, unreachable: 1, partial: 2 } as const;
const EXIT_HELP = "\nExits with 0 if everything was read, 2 if a part was, and 1 if nothing was.";

export function checkCommand(): Command {
  return switchCommand("check")
    .description("poll one switch, and say what was found and what went wrong")
    .addHelpText("after", EXIT_HELP)
    .action(async (address: string, flags: ConnectionFlags) => {
      const target = targetFrom(address, flags);
      const { check } = await import("./check.ts");
      process.exitCode = EXIT_CODES[await check(target, standardTerminal())];
    });
}

export function recordCommand(): Command {
  return switchCommand("record")
    .description("save a switch's values as a .snmprec file, for simulate --replay")
    .option("--output <file>", "where to save it (default: the node's name, in this folder)")
    .option("--force", "replace the file if it exists")
    .addHelpText("after", EXIT_HELP)
    .action(async (address: string, flags: ConnectionFlags & RecordFlags) => {
      const target = targetFrom(address, flags);
      const interrupted = new AbortController();
      void untilStopped().then(() => interrupted.abort());
      const { record } = await import("./record.ts");
      process.exitCode = EXIT_CODES[await record(target, flags, standardTerminal(), interrupted.signal)];
    });
}
