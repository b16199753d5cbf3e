import { Command } from "commander";
import { dataOption, SECRET_VARIABLES_HELP, type SettingFlags, settingsOf } from "../cli/settings.ts";
import type { FileOptions } from "./file.ts";
import { describeResult } from "./report.ts";

const HELP = `
The file needs the columns host and community, and may have name, port, version, tags and more.
Exits with 0 if every row was read, 2 if some had errors and were left out, and 1 if the file was refused.`;

type ImportFlags = SettingFlags & FileOptions & { json?: boolean };

export function importCommand(): Command {
  return new Command("import")
    .description("add switches from a CSV or .xlsx file, while the server runs or not")
    .argument("<file>", "the switch list, or - for standard input")
    .addOption(dataOption())
    .option("--dry-run", "only say what would be done")
    .option("--encoding <name>", "the code page of a file that is not Unicode (default: windows-1252)")
    .option("--json", "print the result as the API gives it")
    .addHelpText("after", `${HELP}\n${SECRET_VARIABLES_HELP}`)
    .action(async (file: string, { data, json, ...options }: ImportFlags) => {
      const { importFile } = await import("./file.ts");
      const result = await importFile(settingsOf({ data }), file, options);
      console.log(json ? JSON.stringify(result, null, 2) : describeResult(result));
      if (result.errors.length > 0) process.exitCode = 2;
    });
}
