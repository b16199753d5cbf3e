import { sql } from "kysely";
import type { Migration } from "./migration.ts";

export const handover: Migration = async ({ schema }) => {
  for (const column of ["assignee", "ticket", "last_comment", "handover_search", "silenced_by"])
    await schema.alterTable("alerts").addColumn(column, "text").execute();
  await schema.alterTable("alerts").addColumn("silenced_until", "bigint").execute();
  await schema.createIndex("alerts_by_end").on("alerts").column("resolved_at").execute();
  await schema
    .createIndex("alerts_silenced")
    .on("alerts")
    .column("silenced_until")
    .where("silenced_until", "is not", null)
    .execute();
  await schema
    .createIndex("alert_events_by_people")
    .on("alert_events")
    .column("at")
    .where(sql.ref("actor"), "is not", null)
    .execute();
};
