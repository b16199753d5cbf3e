import type { PollResult } from "@trunkwatch/api";
import { sql } from "kysely";
import type { Db } from "../../platform/db/schema.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    polls: { switch_id: string; revision: number; result: string };
  }
}

const POLLS_KEPT = 100;
const POLLS_PER_TRIM = 10;

export async function logPoll(db: Db, switchId: string, revision: number, result: PollResult): Promise<void> {
  const text = JSON.stringify(result);
  await sql`insert into polls (switch_id, revision, result) values (${switchId}, ${revision}, ${text})`.execute(db);
  if (revision % POLLS_PER_TRIM !== 0) return;
  await db
    .deleteFrom("polls")
    .where("switch_id", "=", switchId)
    .where("revision", "<=", revision - POLLS_KEPT)
    .execute();
}

/** Newest first. */
export async function recentPolls(db: Db, switchId: string): Promise<PollResult[]> {
  const rows = await db
    .selectFrom("polls")
    .select("result")
    .where("switch_id", "=", switchId)
    .orderBy("revision", "desc")
    .limit(POLLS_KEPT)
    .execute();
  return rows.map(({ result }) => JSON.parse(result));
}

export async function clearPollLog(db: Db): Promise<void> {
  await db.deleteFrom("polls").execute();
}
