import { Command, Option } from "commander";
import { portNumber, setting, wholeNumber } from "../cli/options.ts";
import { untilStopped } from "../cli/signals.ts";
import { happeningsOption, hostAndPort, seedOption, switchSize } from "./options.ts";
import type { SimulateFlags } from "./simulate.ts";

/** A Passport network has at most this many nodes. */
const MAX_SWITCHES = 4095;
const MODEL_FLAGS = ["switches", "seed", "size", "porsConnections", "happenings", "trapTarget"];

async function run({ listFaults, ...flags }: SimulateFlags & { listFaults?: true }): Promise<void> {
  const { describeAgents, describeFaults } = await import("./describe.ts");
  if (listFaults) return console.log(describeFaults());
  const stopped = untilStopped();
  const { simulate } = await import("./simulate.ts");
  const simulation = await simulate(flags);
  console.log(describeAgents(simulation.agents, flags));
  await stopped;
  await simulation.close();
}

export function simulateCommand(): Command {
  return new Command("simulate")
    .description("run simulated Passport switches as SNMP agents, or serve recordings of real ones")
    .addOption(setting("--switches <count>", "how many").argParser(wholeNumber(1, MAX_SWITCHES)).default(12))
    .addOption(seedOption())
    .option("--size <trunks,interfaces,circuits>", "make every switch alike and healthy, for load tests", switchSize)
    .option("--pors-connections <count>", "PORS connections that end on each switch", wholeNumber(0, 200))
    .addOption(happeningsOption())
    .addOption(setting("--host <address>", "address that the agents listen on").default("127.0.0.1"))
    .addOption(
      setting("--base-port <port>", "the first agent's UDP port; the others follow. 0 takes any free ports")
        .argParser(portNumber)
        .default(16_100),
    )
    .option("--community <name>", "the agents' read community", "public")
    .addOption(setting("--trap-target <host:port>", "where to send alarm traps").argParser(hostAndPort))
    .addOption(
      new Option("--replay <files...>", "serve .snmprec files or snmpwalk output instead").conflicts(MODEL_FLAGS),
    )
    .option("--fault <faults...>", "make every agent misbehave: NAME or NAME=ARGUMENT")
    .option("--list-faults", "show the faults and stop")
    .option("--csv <file>", "write the agents as a switch list, for import")
    .option("--csv-host <host>", "how the server reaches the agents, for that list (default: as --host)")
    .action(run);
}
