import { writeFile } from "node:fs/promises";
import { parse } from "node:path";
import { catalogOf, FAMILIES, FAMILY_ROOTS, type Family } from "@trunkwatch/mib";
import { createNetwork, startNetwork } from "@trunkwatch/simulator";
import { type Agent, type Faults, type MibView, parseFaults, startAgent } from "@trunkwatch/simulator/agent";
import { stringify } from "csv-stringify/sync";
import { CommandError, codeOf, messageOf } from "../../platform/runtime/errors.ts";
import type { Address, Size } from "./options.ts";
import { readRecording } from "./recording.ts";

export interface SimulateFlags {
  switches: number;
  seed: number;
  size?: Size;
  porsConnections?: number;
  happenings: boolean;
  host: string;
  basePort: number;
  community: string;
  trapTarget?: Address;
  replay?: string[];
  fault?: string[];
  csv?: string;
  csvHost?: string;
}

export interface ListedAgent extends Address {
  name: string;
  community: string;
  version: "1" | "auto";
  /** False for the neighbour that is left off the switch list. */
  listed: boolean;
  /** What was left out of its recording. */
  warning?: string;
}

export interface Simulation {
  agents: ListedAgent[];
  close(): Promise<void>;
}

async function explained<Result>(context: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CommandError) throw error;
    const advice = codeOf(error) === "EADDRINUSE" ? ". Choose other ports with --base-port." : "";
    throw new CommandError(`${context}: ${messageOf(error)}${advice}`);
  }
}

/** A fault may name its column as the MIB does, and then applies in whichever family the switch is. */
const faultsFor = ({ fault = [] }: SimulateFlags, family: Family): Faults =>
  parseFaults(fault, (name) => catalogOf(family).attribute(name)?.oid ?? knownElsewhere(name));
const knownElsewhere = (name: string): string | undefined =>
  FAMILIES.map((family) => catalogOf(family).attribute(name)?.oid).find(Boolean);

/** An agent that listens on every address is reached on loopback, unless the user says otherwise. */
function listedHost({ csvHost, host }: SimulateFlags): string {
  return csvHost ?? { "0.0.0.0": "127.0.0.1", "::": "::1" }[host] ?? host;
}

function checkPorts({ basePort }: SimulateFlags, count: number): void {
  if (basePort + count > 65_536)
    throw new CommandError(`${count} agents need a --base-port of ${65_536 - count} or less.`);
}

async function startModel(flags: SimulateFlags): Promise<Simulation> {
  const { switches, seed, size, porsConnections, happenings, host, basePort, community, trapTarget } = flags;
  const network = await explained("Cannot build that network", () =>
    createNetwork({ switches, seed, size, porsConnections, happenings }),
  );
  checkPorts(flags, network.nodes.length);
  const running = await startNetwork(network, {
    ...{ host, basePort, community, trapTarget },
    faults: ({ family }) => faultsFor(flags, family),
    onTrapError: (error) => console.error(`A trap was not sent: ${messageOf(error)}`),
  });
  const agents = running.nodes.map(
    ({ name, port, v1Only, listed }): ListedAgent => ({
      name,
      host: listedHost(flags),
      port,
      community,
      version: v1Only ? "1" : "auto",
      listed,
    }),
  );
  return { agents, close: running.close };
}

function familyOf(view: MibView): Family {
  return (
    FAMILIES.find((family) => view.next(FAMILY_ROOTS[family])?.oid.startsWith(`${FAMILY_ROOTS[family]}.`)) ?? "carrier"
  );
}

async function startReplay(flags: SimulateFlags, files: readonly string[]): Promise<Simulation> {
  const { host, basePort, community } = flags;
  checkPorts(flags, files.length);
  const started: Agent[] = [];
  const agents: ListedAgent[] = [];
  const close = async (): Promise<void> => void (await Promise.all(started.map((agent) => agent.close())));
  try {
    for (const [position, file] of files.entries()) {
      const { view, warning } = await explained(`Cannot replay ${file}`, () => readRecording(file));
      const faults = faultsFor(flags, familyOf(view));
      const agent = await startAgent({ view, host, community, faults, port: basePort && basePort + position });
      started.push(agent);
      agents.push({
        name: parse(file).name,
        host: listedHost(flags),
        port: agent.port,
        community,
        version: "auto",
        listed: true,
        warning,
      });
    }
    return { agents, close };
  } catch (error) {
    await close();
    throw error;
  }
}

export async function simulate(flags: SimulateFlags): Promise<Simulation> {
  const { replay, csv } = flags;
  await explained("--fault", () => faultsFor(flags, "carrier"));
  const simulation = await explained("Cannot start the agents", () =>
    replay ? startReplay(flags, replay) : startModel(flags),
  );
  if (!csv) return simulation;
  const list = stringify(
    simulation.agents.filter(({ listed }) => listed),
    {
      header: true,
      columns: ["name", "host", "port", "community", "version"],
    },
  );
  try {
    await explained(`Cannot write ${csv}`, () => writeFile(csv, list));
    return simulation;
  } catch (error) {
    await simulation.close();
    throw error;
  }
}
