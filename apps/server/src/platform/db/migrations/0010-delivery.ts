import { type Migration, primary, required } from "./migration.ts";

export const delivery: Migration = async ({ schema }) => {
  await schema.alterTable("deliveries").addColumn("recipient", "text").execute();
  await schema.alterTable("deliveries").addColumn("retry_after_ms", "integer").execute();

  await schema
    .createTable("heartbeats")
    .addColumn("id", "text", primary)
    .addColumn("url", "text", required)
    .addColumn("every_seconds", "integer", required)
    .addColumn("checked_at", "bigint")
    .addColumn("called_at", "bigint")
    .addColumn("problem", "text")
    .execute();
};
