import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { RememberedService } from "@trunkwatch/passport/services";
import { lockSwitches } from "../../network/switches/store.ts";
import type { Db } from "../../platform/db/schema.ts";
import { paced } from "../../platform/runtime/paced.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    /** The soft PVCs and PORS connections whose home is a switch, with their present and former routes. */
    service_routes: { switch_id: string; data: Buffer };
  }
}

export async function* loadRoutes(db: Db): AsyncGenerator<RememberedService[]> {
  const rows = await db.selectFrom("service_routes").select("data").execute();
  for await (const { data } of paced(rows)) yield JSON.parse(inflateRawSync(data).toString());
}

export async function saveRoutes(db: Db, switchId: string, services: readonly RememberedService[]): Promise<void> {
  const data = deflateRawSync(JSON.stringify(services), { level: 1 });
  await db.transaction().execute(async (transaction) => {
    if (!(await lockSwitches(transaction, [switchId])).has(switchId)) return;
    await transaction
      .insertInto("service_routes")
      .values({ switch_id: switchId, data })
      .onConflict((conflict) => conflict.column("switch_id").doUpdateSet({ data }))
      .execute();
  });
}
