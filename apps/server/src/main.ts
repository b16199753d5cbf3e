#!/usr/bin/env node
import { createProgram } from "./commands/program.ts";
import { CommandError } from "./platform/runtime/errors.ts";

const program = createProgram();
try {
  const words = process.argv.slice(2);
  const namesCommand = words[0] !== undefined && !/^--(?!help$|version$)/.test(words[0]);
  await program.parseAsync(namesCommand ? words : ["demo", ...words], { from: "user" });
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  program.error(`error: ${error.message}`);
}
