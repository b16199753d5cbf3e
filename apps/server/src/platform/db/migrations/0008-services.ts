import { type Migration, ownedBySwitch, primary, required } from "./migration.ts";

export const services: Migration = async ({ schema }, types) => {
  await schema
    .createTable("service_routes")
    .addColumn("switch_id", "text", (column) => ownedBySwitch(column).primaryKey())
    .addColumn("data", types.bytes, required)
    .execute();

  await schema
    .createTable("availability_states")
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("kind", "text", required)
    .addColumn("name", "text", required)
    .addColumn("state", "text", required)
    .addColumn("label", "text")
    .addColumn("reason", "text")
    .addColumn("started_at", "bigint", required)
    .addColumn("ended_at", "bigint")
    .execute();
  await schema
    .createIndex("availability_states_by_switch")
    .on("availability_states")
    .columns(["switch_id", "ended_at", "kind"])
    .execute();

  await schema
    .createTable("availability_gaps")
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("started_at", "bigint", required)
    .addColumn("ended_at", "bigint", required)
    .execute();
  await schema
    .createIndex("availability_gaps_by_switch")
    .on("availability_gaps")
    .columns(["switch_id", "ended_at"])
    .execute();

  await schema
    .createTable("maintenance_versions")
    .addColumn("window_id", "text", required)
    .addColumn("replaced_at", "bigint", required)
    .addColumn("definition", "text")
    .execute();

  await schema
    .createTable("report_schedules")
    .addColumn("id", "text", primary)
    .addColumn("definition", "text", required)
    .addColumn("next_month", "text", required)
    .addColumn("sent_at", "bigint")
    .addColumn("error", "text")
    .execute();
};
