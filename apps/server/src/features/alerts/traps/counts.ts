import type { TrapDrop, TrapStatus } from "@trunkwatch/api/traps";
import type { Db } from "../../../platform/db/schema.ts";
import { isoTime } from "../../../platform/runtime/clock.ts";

type Outcome = TrapDrop | "accepted";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    trap_counts: { outcome: Outcome; count: number; last_at: number; last_address: string | null };
  }
}

/** What became of datagrams. It gathers in memory, so that a flood costs a write now and then, not one each. */
export class TrapCounts {
  readonly #unsaved = new Map<Outcome, { count: number; address: string | null }>();

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  add(outcome: Outcome, address: string | null, count = 1): void {
    const known = this.#unsaved.get(outcome);
    this.#unsaved.set(outcome, { count: (known?.count ?? 0) + count, address: address ?? known?.address ?? null });
  }

  /** What cannot be saved is kept for the next time. */
  async save(db: Db, now: number): Promise<void> {
    for (const [outcome, { count, address }] of [...this.#unsaved]) {
      const latest = { last_at: now, last_address: address };
      await db
        .insertInto("trap_counts")
        .values({ outcome, count, ...latest })
        .onConflict((conflict) =>
          conflict
            .column("outcome")
            .doUpdateSet((value) => ({ count: value("trap_counts.count", "+", count), ...latest })),
        )
        .execute();
      this.add(outcome, null, -count);
      if (this.#unsaved.get(outcome)?.count === 0) this.#unsaved.delete(outcome);
    }
  }
}

export async function loadCounts(db: Db): Promise<Pick<TrapStatus, "accepted" | "lastAcceptedAt" | "dropped">> {
  const rows = await db.selectFrom("trap_counts").selectAll().orderBy("last_at", "desc").execute();
  const accepted = rows.find(({ outcome }) => outcome === "accepted");
  return {
    accepted: accepted?.count ?? 0,
    lastAcceptedAt: isoTime(accepted?.last_at ?? null),
    dropped: rows.flatMap(({ outcome, count, last_at, last_address }) =>
      outcome === "accepted" ? [] : { reason: outcome, count, lastAt: isoTime(last_at), lastAddress: last_address },
    ),
  };
}
