import { deflateRawSync, inflateRawSync } from "node:zlib";
import { applyMovement, type Movement, movementOf, restoreState } from "@trunkwatch/passport";
import { TIERS, type Tier } from "@trunkwatch/passport/kinds";
import { sql } from "kysely";
import type { Db } from "../../platform/db/schema.ts";
import type { Snapshot, SnapshotParts, TierSnapshot } from "./snapshot.ts";

// A tier is stored whole when its outline changes. Between those times only its numbers are, in a part of their own
// that holds all that have moved since.

type Part = keyof SnapshotParts | `${Tier}Numbers`;

declare module "../../platform/db/schema.ts" {
  interface Tables {
    snapshots: { switch_id: string; part: Part; revision: number; data: Buffer };
  }
}

const NUMBERS = { state: "stateNumbers", bulk: "bulkNumbers" } as const;

export type PackedParts = Map<Part, Buffer>;

const pack = (value: unknown): Buffer => deflateRawSync(JSON.stringify(value), { level: 1, memLevel: 6 });
const unpack = <T>(data: Buffer): T => JSON.parse(inflateRawSync(data).toString());

/** With `numbersOnly`, that is all that is packed of a tier whose outline is stored already. */
export function packParts(parts: SnapshotParts, { numbersOnly = false } = {}): PackedParts {
  const packed: PackedParts = new Map();
  if (parts.status) packed.set("status", pack(parts.status));
  for (const tier of TIERS) {
    const read = parts[tier];
    if (!read) continue;
    const { at, state, memory, movedSinceStored } = read;
    if (numbersOnly && movedSinceStored) packed.set(NUMBERS[tier], pack(movementOf(state, movedSinceStored)));
    else packed.set(tier, pack({ at, state, memory }));
  }
  return packed;
}

export async function saveSnapshot(db: Db, switchId: string, revision: number, parts: PackedParts): Promise<void> {
  const rows = [...parts].map(([part, data]) => sql`(${switchId}, ${part}, ${revision}, ${data})`);
  // Every poll runs this, and the query builder would take longer than the database.
  await sql`insert into snapshots (switch_id, part, revision, data) values ${sql.join(rows)}
    on conflict (switch_id, part) do update set revision = excluded.revision, data = excluded.data`.execute(db);
  const outdated = TIERS.filter((tier) => parts.has(tier)).map((tier) => NUMBERS[tier]);
  if (outdated.length > 0)
    await db.deleteFrom("snapshots").where("switch_id", "=", switchId).where("part", "in", outdated).execute();
}

function loadedWhole(data: Buffer): TierSnapshot {
  const read = unpack<TierSnapshot>(data);
  const state = restoreState(read.state);
  const outlines = Object.fromEntries(Object.keys(state.readings).map((kind) => [kind, {}]));
  return { ...read, state, outlines, movedSinceStored: {} };
}

function withNumbers(read: TierSnapshot, data: Buffer): TierSnapshot {
  const movement = unpack<Movement>(data);
  const moved = Object.entries(movement.numbers).map(([kind, columns]) => [kind, Object.keys(columns)]);
  const state = applyMovement(read.state, movement);
  return { ...read, at: state.clock?.at ?? read.at, state, movedSinceStored: Object.fromEntries(moved) };
}

/** Brings `known` up to date, reading only the parts that are newer. Without `numbers`, those stay as they were. */
export async function loadSnapshot(db: Db, switchId: string, known: Snapshot, numbers: boolean): Promise<Snapshot> {
  const numbersRevision = known.numbersRevision ?? known.revision;
  const parts = db.selectFrom("snapshots").select(["part", "revision", "data"]).where("switch_id", "=", switchId);
  const rows = await (numbers
    ? parts.where("revision", ">", numbersRevision)
    : parts.where("revision", ">", known.revision).where("part", "not in", Object.values(NUMBERS))
  ).execute();
  if (rows.length === 0) return known;
  const revision = Math.max(known.revision, ...rows.map((row) => row.revision));
  const snapshot: Snapshot = { ...known, revision, numbersRevision: numbers ? undefined : numbersRevision };
  const newer = (part: Part, than: number): Buffer | undefined =>
    rows.find((row) => row.part === part && row.revision > than)?.data;

  const status = newer("status", known.revision);
  if (status) snapshot.status = unpack(status);
  for (const tier of TIERS) {
    const [whole, moved] = [newer(tier, known.revision), newer(NUMBERS[tier], numbersRevision)];
    const read = whole ? loadedWhole(whole) : snapshot[tier];
    if (!read) continue;
    // Its health and states are as fresh as the last read, even where its numbers are not loaded.
    snapshot[tier] = moved ? withNumbers(read, moved) : { ...read, at: snapshot.status?.readAt?.[tier] ?? read.at };
  }
  return snapshot;
}

/** How many times each switch has been edited and polled, in one query. */
export function storedRevisions(db: Db): Promise<{ id: string; edits: number; polls: number | null }[]> {
  return db
    .selectFrom("switches")
    .leftJoin("snapshots", (join) => join.onRef("switch_id", "=", "id").on("part", "=", "status"))
    .select(["id", "switches.revision as edits", "snapshots.revision as polls"])
    .execute();
}
