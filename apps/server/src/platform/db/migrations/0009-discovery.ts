import { type Migration, primary, required } from "./migration.ts";

export const discovery: Migration = async ({ schema }) => {
  await schema
    .createTable("discoveries")
    .addColumn("id", "text", primary)
    .addColumn("started_at", "bigint", required)
    .addColumn("status", "text", required)
    .addColumn("settings", "text", required)
    .addColumn("communities", "text", required)
    .addColumn("total", "integer", required)
    .addColumn("scanned", "integer", required)
    .execute();
  await schema
    .createTable("discovery_results")
    .addColumn("discovery_id", "text", (column) => required(column).references("discoveries.id").onDelete("cascade"))
    .addColumn("position", "integer", required)
    .addColumn("data", "text", required)
    .addPrimaryKeyConstraint("discovery_results_key", ["discovery_id", "position"])
    .execute();
};
