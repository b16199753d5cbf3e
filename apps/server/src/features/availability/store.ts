import type { AvailabilityKind } from "@trunkwatch/api/availability";
import { type Db, inBatches, type Tables } from "../../platform/db/schema.ts";
import type { RecordedState, Span } from "./timeline.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    /** One row for as long as something stays in one state. */
    availability_states: {
      switch_id: string;
      kind: AvailabilityKind;
      name: string;
      state: RecordedState;
      /** A service's name, which must outlive the service. */
      label: string | null;
      reason: string | null;
      started_at: number;
      ended_at: number | null;
    };
    /** When a switch was not polled. Its states run on through these, so that a restart writes one row a switch. */
    availability_gaps: { switch_id: string; started_at: number; ended_at: number };
  }
}

export type StateRow = Tables["availability_states"];
export type Sighting = Pick<StateRow, "kind" | "name" | "state" | "label" | "reason">;

export const sightingKey = ({ kind, name, state, label }: Sighting): string => `${kind} ${name} ${state} ${label}`;

/** Makes the open rows of `kinds` agree with what is seen now. */
export async function recordStates(
  transaction: Db,
  switchId: string,
  kinds: readonly AvailabilityKind[],
  seen: readonly Sighting[],
  at: number,
): Promise<void> {
  const open = await transaction
    .selectFrom("availability_states")
    .selectAll()
    .where("switch_id", "=", switchId)
    .where("ended_at", "is", null)
    .execute();
  const [wanted, stored] = [new Set(seen.map(sightingKey)), new Set(open.map(sightingKey))];
  // A clock that has stepped back must not make rows overlap.
  const time = open.reduce((latest, row) => Math.max(latest, row.started_at), at);
  for (const kind of kinds) {
    const ended = open.filter((row) => row.kind === kind && !wanted.has(sightingKey(row))).map(({ name }) => name);
    for (const names of inBatches(ended))
      await transaction
        .updateTable("availability_states")
        .set({ ended_at: time })
        .where("switch_id", "=", switchId)
        .where("ended_at", "is", null)
        .where("kind", "=", kind)
        .where("name", "in", names)
        .execute();
  }
  const begun = seen
    .filter((one) => !stored.has(sightingKey(one)))
    .map((one) => ({ ...one, switch_id: switchId, started_at: time, ended_at: null }));
  for (const rows of inBatches(begun)) await transaction.insertInto("availability_states").values(rows).execute();
}

export async function recordGap(transaction: Db, switchId: string, { from, to }: Span): Promise<void> {
  await transaction
    .insertInto("availability_gaps")
    .values({ switch_id: switchId, started_at: from, ended_at: to })
    .execute();
}

export function loadStates(
  db: Db,
  switchIds: readonly string[],
  kinds: readonly AvailabilityKind[],
  { from, to }: Span,
): Promise<StateRow[]> {
  return db
    .selectFrom("availability_states")
    .selectAll()
    .where("switch_id", "in", switchIds)
    .where("kind", "in", kinds)
    .where("started_at", "<=", to)
    .where(({ or, eb }) => or([eb("ended_at", "is", null), eb("ended_at", ">", from)]))
    .where(({ or, eb, ref }) => or([eb("ended_at", "is", null), eb("ended_at", ">", ref("started_at"))]))
    .orderBy("started_at")
    .execute();
}

export function loadGaps(
  db: Db,
  switchIds: readonly string[],
  { from, to }: Span,
): Promise<Tables["availability_gaps"][]> {
  return db
    .selectFrom("availability_gaps")
    .selectAll()
    .where("switch_id", "in", switchIds)
    .where("started_at", "<", to)
    .where("ended_at", ">", from)
    .execute();
}

/** States that reach back further are cut short, or they would count as watched where the gaps have gone. */
export async function forgetBefore(db: Db, time: number): Promise<void> {
  await db.deleteFrom("availability_states").where("ended_at", "<=", time).execute();
  await db.updateTable("availability_states").set({ started_at: time }).where("started_at", "<", time).execute();
  await db.deleteFrom("availability_gaps").where("ended_at", "<=", time).execute();
}
