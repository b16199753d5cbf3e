import type { PollResult } from "@trunkwatch/api";
import type { Topic } from "@trunkwatch/api/topics";
import { rebooted, switchReading } from "@trunkwatch/passport";
import type { Readings } from "@trunkwatch/passport/kinds";
import type { AgentProfile, ReaderStats } from "@trunkwatch/snmp";
import type { Db } from "../../platform/db/schema.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import type { SnapshotParts } from "../snapshots/snapshot.ts";
import type { SwitchView } from "../snapshots/switch-view.ts";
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
}

export function outcomeOf(before: SwitchView, { at, durationMs, lateMs, read, stats, profile }: Visit): PollOutcome {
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
    problems: read.problems.slice(0, MAX_PROBLEMS).map(({ code, message }) => ({ code, message })),
  };
  const ticks = answer?.uptime.uptimeTicks ?? null;
  const node = switchReading({
    reachable: answer !== undefined,
    partial: read.status === "partial",
    uptimeSeconds: ticks === null ? null : Math.floor(ticks / TICKS_PER_SECOND),
    pollDurationMs: durationMs,
    pollRequests: stats.requests,
    pollTimeouts: stats.timeouts,
    at,
    previous: previous?.node,
  });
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
    },
  };
  return {
    at,
    before,
    after: before.withSnapshot({ ...before.snapshot, ...changed, revision: before.snapshot.revision + 1 }),
    result,
    changed,
    readings: { ...read.tiers.state?.state.readings, ...read.tiers.bulk?.state.readings, switch: [node] },
    rebooted: Boolean(answer && previous?.uptime && rebooted(previous.uptime, answer.uptime)),
  };
}
