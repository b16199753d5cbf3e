import type { PollResult } from "@trunkwatch/api";
import type { Identity, Moved, TierState } from "@trunkwatch/passport";
import type { KindId, ReadingOf, Tier } from "@trunkwatch/passport/kinds";
import type { AgentProfile, RowMemory } from "@trunkwatch/snmp";
import type { HostAddress } from "../switches/host-names.ts";

export interface PollStatus {
  /** Null until the switch first answers. */
  identity: Identity | null;
  uptime: { at: number; uptimeTicks: number | null } | null;
  lastAnswerAt: number | null;
  /** When it began to answer, or stopped. */
  reachabilitySince: number;
  node: ReadingOf<"switch">;
  lastPoll: PollResult;
  profile: AgentProfile;
  /** The revision of the switch's settings that the poll ran with. */
  settingsRevision: number;
  /** Absent in snapshots from earlier releases. */
  address?: HostAddress;
  /** The name that the node now gives, for as long as that is not the one in `identity`. */
  otherNode?: string;
  /** When each tier was last read. Absent in snapshots from earlier releases. */
  readAt?: Partial<Record<Tier, number>>;
}

export interface TierSnapshot {
  at: number;
  state: TierState;
  memory: RowMemory;
  /** See `SwitchView.outline`. Not stored. */
  outlines?: Partial<Record<KindId, object>>;
  /** The numbers in which it differs from the tier that is stored whole. Absent if it differs in more. */
  movedSinceStored?: Moved;
}

export type SnapshotParts = { status?: PollStatus } & { [T in Tier]?: TierSnapshot };

/** All that a poll needs from the polls before it. */
export interface Snapshot extends SnapshotParts {
  /** Counts polls. */
  revision: number;
  /** Set while the numbers of another server's later polls have not been loaded: the poll that they are from. */
  numbersRevision?: number;
}
