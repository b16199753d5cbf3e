import { Command } from "commander";
import { tuneHeap } from "../../platform/runtime/heap.ts";
import { SECRET_VARIABLES_HELP, type SettingFlags, serveOptions, settingsOf } from "../cli/settings.ts";
import { untilStopped } from "../cli/signals.ts";

async function serve(flags: SettingFlags): Promise<void> {
  tuneHeap();
  const stopped = untilStopped();
  const { createServer } = await import("../server/wiring.ts");
  const server = await createServer(settingsOf(flags));
  try {
    const url = await server.listen();
    server.startWork();
    server.services.log.info({ url }, `Trunkwatch is at ${url}`);
    const { announceSetup } = await import("../../features/access/index.ts");
    await announceSetup(server.services, url);
    await stopped;
    server.services.log.info("Stopping");
  } finally {
    await server.close();
  }
}

export function serveCommand(): Command {
  const command = new Command("serve").description("poll real switches, and serve the dashboard and the API");
  for (const option of serveOptions()) command.addOption(option);
  return command.addHelpText("after", SECRET_VARIABLES_HELP).action(serve);
}
