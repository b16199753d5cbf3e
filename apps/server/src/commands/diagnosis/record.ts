import { constants } from "node:fs";
import { access, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { FAMILY_ROOTS, FORBIDDEN_SUBTREES, INTERFACE_SUBTREES, SYSTEM_GROUP } from "@trunkwatch/mib";
import { identify } from "@trunkwatch/passport";
import { formatSnmprec } from "@trunkwatch/simulator/agent";
import { type AgentReader, compareOids, openReader, type SnmpTarget, type WalkRead } from "@trunkwatch/snmp";
import { DAY } from "../../platform/runtime/clock.ts";
import { CommandError, codeOf, messageOf } from "../../platform/runtime/errors.ts";
import { counted, printList, type Terminal } from "./terminal.ts";

export interface RecordFlags {
  output?: string;
  force?: boolean;
}

/** Not the whole agent: standard MIBs can hold communities and keys too. */
const RECORDED_SUBTREES = [SYSTEM_GROUP, ...INTERFACE_SUBTREES, ...Object.values(FAMILY_ROOTS)].sort(compareOids);

function refuseFile(file: string, error: unknown): never {
  throw new CommandError(`Cannot write ${file} (${codeOf(error) ?? messageOf(error)}).`);
}

function fileNameFor(nodeName: string): string {
  const words = nodeName.toLowerCase().match(/[a-z0-9]+/g);
  return `${words?.join("-") ?? "switch"}.snmprec`;
}

/** A walk can take an hour, so whatever would stop the file from being saved is found out first. */
async function checkWritable(file: string, force: boolean): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  if (existing?.isDirectory()) throw new CommandError(`${file} is a folder. Give --output a file's name.`);
  if (existing && !force) throw new CommandError(`${file} exists. Give another --output, or --force to replace it.`);
  await access(existing ? file : dirname(file), constants.W_OK).catch((error) => refuseFile(file, error));
}

async function walkAll(reader: AgentReader, terminal: Terminal): Promise<WalkRead[]> {
  const walks: WalkRead[] = [];
  for (const subtree of RECORDED_SUBTREES) {
    const before = walks.reduce((sum, { varbinds }) => sum + varbinds.length, 0);
    const onProgress = (values: number): void =>
      terminal.progress(
        `Recording: ${counted(before + values, "value")} in ${counted(reader.stats().requests, "request")}`,
      );
    walks.push(await reader.walk(subtree, { onProgress }));
  }
  return walks;
}

/** Saves whatever was read, also when the switch falls silent or `signal` interrupts. */
export async function record(
  target: SnmpTarget,
  { output, force = false }: RecordFlags,
  terminal: Terminal,
  signal: AbortSignal,
): Promise<"ok" | "partial"> {
  if (output) await checkWritable(output, force);
  const reader = openReader(target, { forbidden: FORBIDDEN_SUBTREES, maxReadMs: DAY, signal });
  try {
    const found = await identify(reader);
    if (found.status === "unreachable") throw new CommandError(found.problems.map(({ message }) => message).join(" "));
    if (found.status === "notPassport") {
      throw new CommandError(`An SNMP agent answers at ${target.host}, but it is not a Passport. Nothing was saved.`);
    }
    const name = found.status === "passport" ? found.identity.nodeName : target.host;
    const file = output || fileNameFor(name);
    if (!output) await checkWritable(file, force);

    const walks = await walkAll(reader, terminal);
    const varbinds = walks.flatMap((walk) => walk.varbinds);
    const problems = [...new Set([found, ...walks].flatMap((read) => read.problems.map(({ message }) => message)))];
    if (varbinds.length === 0) throw new CommandError(`Nothing could be recorded. ${problems.join(" ")}`);
    const isComplete = found.status === "passport" && walks.every(({ status }) => status === "complete");
    const content = `${isComplete ? "" : "# Incomplete: the switch has more values than these.\n"}${formatSnmprec(varbinds)}`;
    await writeFile(file, content, { mode: 0o600, flag: force ? "w" : "wx" }).catch((error) => refuseFile(file, error));

    terminal.print(
      `Saved ${counted(varbinds.length, "value")} of ${name} in ${file}${isComplete ? "" : ", which is incomplete"}.`,
    );
    terminal.print(
      "The SNMP communities are left out. The rest of the configuration is there: read it before you share it.",
    );
    printList(terminal, "Problems", problems);
    return isComplete ? "ok" : "partial";
  } finally {
    reader.close();
  }
}
