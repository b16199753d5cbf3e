import { once } from "node:events";
import { createServer } from "node:net";
import { Command } from "commander";
import type { LogLevel } from "../../platform/runtime/log.ts";
import { DEFAULT_SETTINGS } from "../../platform/settings.ts";
import { logLevelOption, mibsOption, portOption } from "../cli/settings.ts";
import { untilStopped } from "../cli/signals.ts";
import { happeningsOption, seedOption } from "../simulate/options.ts";

interface DemoFlags {
  port: number;
  seed: number;
  happenings: boolean;
  history: boolean;
  mibs?: string;
  logLevel: LogLevel;
}

async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, DEFAULT_SETTINGS.host);
  try {
    await once(probe, "listening");
    await once(probe.close(), "close");
    return true;
  } catch {
    return false;
  }
}

async function demo({ history, mibs, port, ...flags }: DemoFlags, command: Command): Promise<void> {
  const stopped = untilStopped();
  const { startDemo } = await import("./demo.ts");
  // Someone who asked for no port in particular would rather have another one than an error.
  const anyPort = command.getOptionValueSource("port") === "default" && !(await isFree(port));
  const running = await startDemo({
    ...flags,
    port: anyPort ? 0 : port,
    mibsDir: mibs,
    spans: history ? undefined : [],
  });
  console.log(`\nTrunkwatch is at ${running.url}\n\nThe network is simulated, and nothing is kept. Ctrl-C stops it.\n`);
  await stopped;
  await running.close();
}

export function demoCommand(): Command {
  return new Command("demo")
    .description("show the dashboard on a simulated network, on this computer only")
    .addOption(portOption())
    .addOption(seedOption())
    .addOption(happeningsOption())
    .option("--no-history", "leave out the simulated past in charts and trends")
    .addOption(mibsOption())
    .addOption(logLevelOption().default("warn"))
    .action(demo);
}
