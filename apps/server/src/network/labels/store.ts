import type { Label } from "@trunkwatch/api";
import type { Db } from "../../platform/db/schema.ts";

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

export async function saveLabel(db: Db, { switchId, component, label, note }: Label): Promise<void> {
  const key = component.toLowerCase();
  if (!label && !note) {
    await db.deleteFrom("labels").where("switch_id", "=", switchId).where("component_key", "=", key).execute();
    return;
  }
  await db
    .insertInto("labels")
    .values({ switch_id: switchId, component_key: key, component, label, note })
    .onConflict((conflict) => conflict.columns(["switch_id", "component_key"]).doUpdateSet({ component, label, note }))
    .execute();
}
