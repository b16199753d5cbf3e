import type { PollResult } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import { rebooted, switchReading } from "@trunkwatch/passport";
import type { Readings } from "@trunkwatch/passport/kinds";
import type { AgentProfile, Problem, ReaderStats } from "@trunkwatch/snmp";
import type { Db } from "../../platform/db/schema.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import type { PollStatus, SnapshotParts } from "../snapshots/snapshot.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
import type { HostAddress } from "../switches/host-names.ts";
import type { SwitchRead } from "./read.ts";

const MAX_PROBLEMS = 50;
const TICKS_PER_SECOND = 100;

export interface PollOutcome {
  /** When the poll began. */
  at: number;
  before: SwitchView;
  after: SwitchView;
  result: PollResult;
  /** The parts of the snapshot that this poll replaced. */
  changed: SnapshotParts;
  /** The kinds that this poll read; only `switch` when it was unreachable. Those that it missed are marked stale. */
  readings: Readings;
  rebooted: boolean;
}

/** Runs inside the poll's transaction, and answers the topics to publish after the commit. */
export type PollStep = (transaction: Db, outcome: PollOutcome) => Promise<Topic[]>;

export interface Visit {
  at: number;
  durationMs: number;
  lateMs: number;
  read: SwitchRead;
  stats: ReaderStats;
  profile: AgentProfile;
  address: HostAddress;
  /** The switch that was added earlier for the node that answered. */
  original: SwitchView | undefined;
}

/** What is wrong with how the switch is set up here, though it may answer. */
function setupProblems({ address: { host, address, failure }, original }: Visit): Problem[] {
  const problems: Problem[] = [];
  if (failure && address) {
    const message = `DNS lookup of ${host} failed (${failure}). Polling its last good address, ${address}.`;
    problems.push({ code: "lastGoodAddress", message });
  }
  if (original) problems.push(duplicateProblem(original));
  return problems;
}

export function duplicateProblem({ name, record: { settings } }: SwitchView): Problem {
  const message = `Duplicate: this node is already polled as ${name}, at ${settings.host} port ${settings.port}.`;
  return { code: "duplicate", message };
}

/** Problems that say more than "no answer" or "incomplete", and so are the switch's reason. */
const NAMED_CAUSES = new Set([
  "otherNode",
  "duplicate",
  "unknownHost",
  "network",
  "otherAddress",
  "notPassport",
  "viewTooNarrow",
  "accessDenied",
  "unknownUser",
  "wrongAuthKey",
  "wrongPrivKey",
  "wrongSecurityLevel",
  "v3Ignored",
  "v3Refused",
  "desUnavailable",
  "badTarget",
]);

/**
 * An uptime that has grown by less than the server's clock means a restart only after a silence. Otherwise that clock
 * has jumped ahead, which must not end the switch's alarms.
 */
function hasRestarted(previous: PollStatus | undefined, { answer }: SwitchRead): boolean {
  if (!answer || !previous?.uptime || !rebooted(previous.uptime, answer.uptime)) return false;
  return !previous.node.reachable || (answer.uptime.uptimeTicks ?? 0) < (previous.uptime.uptimeTicks ?? 0);
}

export function outcomeOf(before: SwitchView, visit: Visit): PollOutcome {
  const { at, durationMs, lateMs, read, stats, profile, address, original } = visit;
  const problems = [...read.problems, ...setupProblems(visit)];
  const previous = before.snapshot.status;
  const { answer } = read;
  const result: PollResult = {
    status: read.status,
    at: isoTime(at),
    tiers: Object.keys(read.tiers),
    requests: stats.requests,
    timeouts: stats.timeouts,
    values: stats.values,
    durationMs,
    lateMs,
    version: profile.version ?? null,
    batchSize: profile.batchSize ?? null,
    messageBytes: profile.messageBytes ?? null,
    problems: problems.slice(0, MAX_PROBLEMS).map(({ code, message }) => ({ code, message })),
  };
  const ticks = answer?.uptime.uptimeTicks ?? null;
  const judged = switchReading({
    reachable: answer !== undefined,
    partial: read.status === "partial" || original !== undefined,
    uptimeSeconds: ticks === null ? null : Math.floor(ticks / TICKS_PER_SECOND),
    pollDurationMs: durationMs,
    pollRequests: stats.requests,
    pollTimeouts: stats.timeouts,
    at,
    previous: previous?.node,
  });
  const causes = problems.filter(({ code }) => NAMED_CAUSES.has(code)).map(({ message }) => message);
  const node = judged.health !== "up" && causes.length > 0 ? { ...judged, reasons: causes } : judged;
  const changed: SnapshotParts = {
    ...read.tiers,
    status: {
      identity: answer?.identity ?? previous?.identity ?? null,
      uptime: answer?.uptime ?? previous?.uptime ?? null,
      lastAnswerAt: answer ? at : (previous?.lastAnswerAt ?? null),
      reachabilitySince: previous && previous.node.reachable === node.reachable ? previous.reachabilitySince : at,
      node,
      lastPoll: result,
      profile,
      settingsRevision: before.record.revision,
      address,
      otherNode: read.otherNode,
      readAt: {
        state: (read.tiers.state ?? before.snapshot.state)?.at,
        bulk: (read.tiers.bulk ?? before.snapshot.bulk)?.at,
      },
    },
  };
  return {
    at,
    before,
    after: before.withSnapshot({ ...before.snapshot, ...changed, revision: before.snapshot.revision + 1 }),
    result,
    changed,
    readings: { ...read.tiers.state?.state.readings, ...read.tiers.bulk?.state.readings, switch: [node] },
    rebooted: hasRestarted(previous, read),
  };
}
