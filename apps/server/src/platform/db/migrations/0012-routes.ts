import { type Migration, primary, required } from "./migration.ts";

export const routes: Migration = async ({ schema }) => {
  await schema
    .createTable("route_links")
    .addColumn("key", "text", primary)
    .addColumn("link", "text", required)
    .execute();

  await schema
    .createTable("route_link_changes")
    .addColumn("id", "text", primary)
    .addColumn("at", "bigint", required)
    .addColumn("routing", "text", required)
    .addColumn("change", "text", required)
    .execute();
  await schema.createIndex("route_link_changes_at").on("route_link_changes").columns(["routing", "at"]).execute();
};
