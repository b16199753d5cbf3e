import {
  AUTH_PROTOCOLS,
  PRIV_PROTOCOLS,
  SNMP_VERSIONS,
  SWITCH_DEFAULTS,
  type SwitchInput,
  switchInputSchema,
} from "@trunkwatch/api/switches";
import type { SnmpTarget, UsmUser } from "@trunkwatch/snmp";
import { Command, Option } from "commander";
import { CommandError } from "../../platform/runtime/errors.ts";
import { setting, wholeNumber } from "../cli/options.ts";

export interface ConnectionFlags extends Pick<UsmUser, "authProtocol" | "privProtocol" | "context"> {
  port: number;
  community: string;
  snmpVersion?: SwitchInput["version"];
  user?: string;
  timeoutMs: number;
  retries: number;
  acceptOtherReplyAddress?: true;
}

const KEYS_HELP = `
Other users can read a command line, so prefer the variable for the community. SNMPv3 keys have no flags:
  TRUNKWATCH_AUTH_KEY  the user's authentication key
  TRUNKWATCH_PRIV_KEY  the user's privacy key`;

/** A command that talks to one switch, with no server and no database. */
export function switchCommand(name: string): Command {
  const { port, timeoutMs, retries } = SWITCH_DEFAULTS;
  return new Command(name)
    .argument("<host>", "the switch's address or name, or HOST:PORT")
    .option("--port <port>", "its SNMP port", wholeNumber(1, 65_535), port)
    .addOption(setting("--community <name>", "the read community").default("public"))
    .addOption(new Option("--snmp-version <version>", "default: 3 with --user, else auto").choices(SNMP_VERSIONS))
    .option("--user <name>", "the SNMPv3 user")
    .addOption(new Option("--auth-protocol <name>", "default: sha").choices(AUTH_PROTOCOLS))
    .addOption(new Option("--priv-protocol <name>", "default: aes").choices(PRIV_PROTOCOLS))
    .option("--context <name>", "the SNMPv3 context")
    .option("--timeout-ms <ms>", "how long to wait for each reply", wholeNumber(100, 60_000), timeoutMs)
    .option("--retries <count>", "how often to ask again", wholeNumber(0, 20), retries)
    .option("--accept-other-reply-address", "take replies that come from another address")
    .addHelpText("after", KEYS_HELP);
}

function userOf(name: string, flags: ConnectionFlags, env: NodeJS.ProcessEnv): UsmUser {
  const { TRUNKWATCH_AUTH_KEY: authKey, TRUNKWATCH_PRIV_KEY: privKey } = env;
  const { authProtocol, privProtocol, context } = flags;
  if (!authKey && (authProtocol || privKey)) throw new CommandError("Give the user's key in TRUNKWATCH_AUTH_KEY.");
  if (!privKey && privProtocol) throw new CommandError("Give the user's privacy key in TRUNKWATCH_PRIV_KEY.");
  return {
    name,
    context,
    ...(authKey && { authKey, authProtocol: authProtocol ?? "sha" }),
    ...(privKey && { privKey, privProtocol: privProtocol ?? "aes" }),
  };
}

/** Holds the flags to the same rules as the form for adding a switch. */
export function targetFrom(address: string, flags: ConnectionFlags, env = process.env): SnmpTarget {
  const [, bracketed, named, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(address) ?? [];
  const version = flags.snmpVersion ?? (flags.user === undefined ? "auto" : "3");
  if (version !== "3" && flags.user !== undefined) throw new CommandError("--user needs --snmp-version 3.");
  const target = {
    host: bracketed ?? named ?? address,
    port: port ? Number(port) : flags.port,
    version,
    ...(flags.user === undefined ? { community: flags.community } : { user: userOf(flags.user, flags, env) }),
    timeoutMs: flags.timeoutMs,
    retries: flags.retries,
    acceptOtherReplyAddress: flags.acceptOtherReplyAddress ?? false,
  };
  const issue = switchInputSchema.safeParse(target).error?.issues[0];
  if (issue) throw new CommandError(`${issue.path.join(" ")}: ${issue.message}.`);
  return target;
}
