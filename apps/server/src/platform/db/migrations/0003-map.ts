import { type Migration, primary, required } from "./migration.ts";

export const map: Migration = async ({ schema }) => {
  await schema
    .createTable("map_positions")
    .addColumn("node_id", "text", primary)
    .addColumn("x", "integer", required)
    .addColumn("y", "integer", required)
    .addColumn("pinned", "integer", required)
    .execute();

  await schema
    .createTable("walls")
    .addColumn("id", "text", primary)
    .addColumn("name_key", "text", (column) => column.notNull().unique())
    .addColumn("settings", "text", required)
    .addColumn("updated_at", "bigint", required)
    .execute();
};
