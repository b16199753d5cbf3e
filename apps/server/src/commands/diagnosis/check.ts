import { SWITCH_DEFAULTS } from "@trunkwatch/api";
import { FORBIDDEN_SUBTREES } from "@trunkwatch/mib";
import { KIND_IDS, KINDS, TIERS } from "@trunkwatch/passport/kinds";
import { type AgentProfile, type AgentReader, openReader, type ReaderStats, type SnmpTarget } from "@trunkwatch/snmp";
import { probe } from "../../network/polling/probe.ts";
import { readSwitch, type SwitchRead } from "../../network/polling/read.ts";
import type { Snapshot } from "../../network/snapshots/snapshot.ts";
import { SECOND, systemClock } from "../../platform/runtime/clock.ts";
import { counted, printList, type Terminal } from "./terminal.ts";

interface Visit<T> {
  result: T;
  stats: ReaderStats;
  profile: AgentProfile;
  seconds: number;
}

const LABEL_WIDTH = 28;
const row = (label: string, value: string): string => `${label.padEnd(LABEL_WIDTH)}${value}`;

function cost({ stats, seconds }: Visit<unknown>): string {
  const { values, requests, timeouts } = stats;
  return `${counted(values, "value")} in ${counted(requests, "request")}, ${counted(timeouts, "timeout")}, ${seconds.toFixed(2)} s`;
}

function protocol({ version, bulk }: AgentProfile): string {
  return version === "1" ? "v1" : `v${version}, ${bulk === false ? "without" : "with"} GETBULK`;
}

function components({ tiers }: SwitchRead): string[] {
  const readings = { ...tiers.state?.state.readings, ...tiers.bulk?.state.readings };
  return KIND_IDS.flatMap((kind) => {
    const count = readings[kind]?.length;
    return count ? [row(KINDS[kind].plural, count.toLocaleString("en"))] : [];
  });
}

function advice({ result, stats, seconds }: Visit<SwitchRead>): string[] {
  const lines: string[] = [];
  if (stats.timeouts > 0)
    lines.push("Requests went unanswered. Look for loss on the way, or try a longer --timeout-ms.");
  if (seconds > SWITCH_DEFAULTS.pollSeconds) {
    lines.push(`A full poll takes longer than ${SWITCH_DEFAULTS.pollSeconds} s. Give this switch a longer interval.`);
  }
  if (result.problems.length > 0)
    lines.push("To report a problem, attach this output and a file from trunkwatch record.");
  return lines;
}

/** Tests the connection and polls twice, as the server would: only a later poll shows what polling will cost. */
export async function check(target: SnmpTarget, terminal: Terminal): Promise<SwitchRead["status"]> {
  let profile: AgentProfile = {};

  async function visit<T>(doing: string, work: (reader: AgentReader) => Promise<T>): Promise<Visit<T>> {
    const began = performance.now();
    const reader: AgentReader = openReader(target, {
      profile,
      forbidden: FORBIDDEN_SUBTREES,
      gate(request) {
        terminal.progress(`${doing}: request ${reader.stats().requests + 1}`);
        return request();
      },
    });
    const result = await work(reader).finally(reader.close);
    profile = reader.profile();
    return { result, stats: reader.stats(), profile, seconds: (performance.now() - began) / SECOND };
  }

  const poll = (doing: string, previous: Snapshot): Promise<Visit<SwitchRead>> =>
    visit(doing, (reader) => readSwitch(reader, TIERS, previous, systemClock));

  const { result: found } = await visit(`Asking ${target.host}`, (reader) => probe(reader, systemClock.now()));
  terminal.print(found.summary);
  if (found.status !== "passport") {
    printList(
      terminal,
      "Problems",
      found.problems.map(({ message }) => message),
    );
    printList(terminal, "What to do", found.advice);
    return "unreachable";
  }

  const first = await poll("First poll", { revision: 0 });
  const later = await poll("Second poll", { revision: 1, ...first.result.tiers });
  const { status, problems } = later.result;
  const verdict = {
    ok: "Everything was read.",
    partial: "Only a part was read.",
    unreachable: "The switch stopped answering.",
  };
  printList(terminal, "Polling", [
    row("SNMP", protocol(profile)),
    row("Message size", `${profile.messageBytes} bytes, up to ${counted(profile.batchSize ?? 0, "value")}`),
    row("First poll", cost(first)),
    row("Second poll", cost(later)),
  ]);
  printList(terminal, "Components", components(status === "unreachable" ? first.result : later.result));
  const codes = new Set(problems.map(({ code }) => code));
  printList(terminal, "Problems", [
    ...problems.map(({ message }) => message),
    ...first.result.problems.filter(({ code }) => !codes.has(code)).map(({ message }) => `First poll only: ${message}`),
  ]);
  printList(terminal, "What to do", advice(later));
  terminal.print();
  terminal.print(verdict[status]);
  return status;
}
