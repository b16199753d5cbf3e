import type { Label } from "@trunkwatch/api";
import { type Db, inBatches } from "../../platform/db/schema.ts";
import { paced } from "../../platform/runtime/paced.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    labels: { switch_id: string; component_key: string; component: string; label: string | null; note: string | null };
  }
}

/** By component name in lower case. */
export async function loadLabels(db: Db, switchId: string): Promise<Map<string, Label>> {
  const rows = await db.selectFrom("labels").selectAll().where("switch_id", "=", switchId).execute();
  return new Map(
    rows.map(({ component_key, component, label, note }) => [component_key, { switchId, component, label, note }]),
  );
}

/** One with neither label nor note is deleted. No component may come twice. */
export async function saveLabels(db: Db, labels: readonly Label[]): Promise<void> {
  const rows = labels.map(({ switchId, component, label, note }) => ({
    switch_id: switchId,
    component_key: component.toLowerCase(),
    component,
    label,
    note,
  }));
  for await (const { switch_id, component_key } of paced(rows.filter(({ label, note }) => !label && !note))) {
    await db
      .deleteFrom("labels")
      .where("switch_id", "=", switch_id)
      .where("component_key", "=", component_key)
      .execute();
  }
  for await (const batch of paced(inBatches(rows.filter(({ label, note }) => label || note)))) {
    await db
      .insertInto("labels")
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(["switch_id", "component_key"]).doUpdateSet(({ ref }) => ({
          component: ref("excluded.component"),
          label: ref("excluded.label"),
          note: ref("excluded.note"),
        })),
      )
      .execute();
  }
}
