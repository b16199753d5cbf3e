import type { RuleDefinition } from "@trunkwatch/api/alert-rules";
import type { Db } from "../../../platform/db/schema.ts";

declare module "../../../platform/db/schema.ts" {
  interface Tables {
    alert_rules: { id: string; definition: string; created_at: number; updated_at: number };
  }
}

export interface StoredRule extends RuleDefinition {
  id: string;
  updatedAt: number;
}

/** Oldest first. */
export async function loadRules(db: Db): Promise<StoredRule[]> {
  const rows = await db.selectFrom("alert_rules").selectAll().orderBy("created_at").orderBy("id").execute();
  return rows.map(({ id, definition, updated_at }) => ({
    includeUnused: false,
    ...JSON.parse(definition),
    id,
    updatedAt: updated_at,
  }));
}

export function definitionOf({ id: _id, updatedAt: _updatedAt, ...definition }: StoredRule): RuleDefinition {
  return definition;
}

export async function saveRule(db: Db, rule: StoredRule): Promise<void> {
  const columns = { definition: JSON.stringify(definitionOf(rule)), updated_at: rule.updatedAt };
  await db
    .insertInto("alert_rules")
    .values({ id: rule.id, created_at: rule.updatedAt, ...columns })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
    .execute();
}
