import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { PollResult } from "@trunkwatch/api";
import type { Identity, TierState } from "@trunkwatch/passport";
import type { ReadingOf, Tier } from "@trunkwatch/passport/kinds";
import type { AgentProfile, RowMemory } from "@trunkwatch/snmp";
import type { Db } from "../../platform/db/schema.ts";
import type { HostAddress } from "../switches/host-names.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    snapshots: { switch_id: string; part: keyof SnapshotParts; revision: number; data: Buffer };
  }
}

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
}

export interface TierSnapshot {
  at: number;
  state: TierState;
  memory: RowMemory;
}

export type SnapshotParts = { status?: PollStatus } & { [T in Tier]?: TierSnapshot };

/** All that a poll needs from the polls before it. */
export interface Snapshot extends SnapshotParts {
  /** Counts polls. */
  revision: number;
}

/** Each part as JSON. */
export type PackedParts = Map<keyof SnapshotParts, string>;

export function packParts(parts: SnapshotParts): PackedParts {
  const names = Object.keys(parts) as (keyof SnapshotParts)[];
  return new Map(names.map((part) => [part, JSON.stringify(parts[part])]));
}

/** V8 lays parsed objects out in a fraction of the memory that they took when they were built field by field. */
export function unpackParts(packed: PackedParts): SnapshotParts {
  return Object.fromEntries([...packed].map(([part, json]) => [part, JSON.parse(json)]));
}

export async function saveSnapshot(db: Db, switchId: string, revision: number, parts: PackedParts): Promise<void> {
  const rows = [...parts].map(([part, json]) => ({
    switch_id: switchId,
    part,
    revision,
    data: deflateRawSync(json, { level: 1 }),
  }));
  await db
    .insertInto("snapshots")
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .columns(["switch_id", "part"])
        .doUpdateSet(({ ref }) => ({ revision: ref("excluded.revision"), data: ref("excluded.data") })),
    )
    .execute();
}

/** Brings `known` up to date, reading only the parts that are newer. */
export async function loadSnapshot(db: Db, switchId: string, known: Snapshot): Promise<Snapshot> {
  const rows = await db
    .selectFrom("snapshots")
    .selectAll()
    .where("switch_id", "=", switchId)
    .where("revision", ">", known.revision)
    .execute();
  if (rows.length === 0) return known;
  const snapshot = { ...known, revision: Math.max(...rows.map((row) => row.revision)) };
  for (const { part, data } of rows) snapshot[part] = JSON.parse(inflateRawSync(data).toString());
  return snapshot;
}
