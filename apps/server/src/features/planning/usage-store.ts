import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Topic } from "@trunkwatch/api/topics";
import { advanceUse, type CircuitUse, NO_USE, type UseRecord } from "@trunkwatch/passport/planning";
import type { PollOutcome } from "../../network/polling/outcome.ts";
import { intervalMs } from "../../network/switches/timetable.ts";
import type { Db } from "../../platform/db/schema.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    circuit_use: { switch_id: string; read_at: number; data: Buffer };
  }
}

export async function saveUse(db: Db, switchId: string, { at, circuits }: UseRecord): Promise<void> {
  const row = { read_at: at, data: deflateRawSync(JSON.stringify([...circuits]), { level: 1 }) };
  await db
    .insertInto("circuit_use")
    .values({ switch_id: switchId, ...row })
    .onConflict((conflict) => conflict.column("switch_id").doUpdateSet(row))
    .execute();
}

async function loadUse(db: Db, switchId: string): Promise<UseRecord> {
  const row = await db.selectFrom("circuit_use").selectAll().where("switch_id", "=", switchId).executeTakeFirst();
  if (!row) return NO_USE;
  const circuits: [string, CircuitUse][] = JSON.parse(inflateRawSync(row.data).toString());
  return { at: row.read_at, circuits: new Map(circuits) };
}

export async function recordUse(transaction: Db, { after, readings, at }: PollOutcome): Promise<Topic[]> {
  if (readings.circuit) {
    const before = await loadUse(transaction, after.id);
    await saveUse(transaction, after.id, advanceUse(before, readings.circuit, at, intervalMs(after.record, "bulk")));
  }
  return [];
}

/** The records that reports have read, each kept until its switch is read again. */
export class UseRecords {
  readonly #kept = new Map<string, UseRecord>();

  constructor(private readonly db: Db) {}

  async forgetOutdated(): Promise<void> {
    const rows = await this.db.selectFrom("circuit_use").select(["switch_id", "read_at"]).execute();
    const readAt = new Map(rows.map((row) => [row.switch_id, row.read_at]));
    for (const [id, { at }] of this.#kept) if (readAt.get(id) !== at) this.#kept.delete(id);
  }

  async of(switchId: string): Promise<UseRecord> {
    const record = this.#kept.get(switchId) ?? (await loadUse(this.db, switchId));
    this.#kept.set(switchId, record);
    return record;
  }
}
