import { type Migration, primary, required } from "./migration.ts";

export const access: Migration = async ({ schema }) => {
  await schema
    .createTable("users")
    .addColumn("id", "text", primary)
    .addColumn("name", "text", required)
    .addColumn("name_key", "text", (column) => column.notNull().unique())
    .addColumn("role", "text", required)
    .addColumn("password_hash", "text", required)
    .addColumn("created_at", "bigint", required)
    .addColumn("signed_in_at", "bigint")
    .execute();

  await schema
    .createTable("credentials")
    .addColumn("id", "text", primary)
    .addColumn("kind", "text", required)
    .addColumn("secret_hash", "text", (column) => column.notNull().unique())
    .addColumn("user_id", "text", (column) => column.references("users.id").onDelete("cascade"))
    .addColumn("name", "text")
    .addColumn("role", "text")
    .addColumn("wall_id", "text")
    .addColumn("created_by", "text")
    .addColumn("created_at", "bigint", required)
    .addColumn("used_at", "bigint")
    .execute();

  await schema
    .createTable("password_attempts")
    .addColumn("id", "text", primary)
    .addColumn("name_hash", "text", required)
    .addColumn("address", "text", required)
    .addColumn("at", "bigint", required)
    .execute();

  await schema
    .createTable("audit_log")
    .addColumn("id", "text", primary)
    .addColumn("at", "bigint", required)
    .addColumn("actor", "text", required)
    .addColumn("address", "text")
    .addColumn("action", "text", required)
    .addColumn("subject", "text")
    .addColumn("details", "text")
    .addColumn("request", "text")
    .addColumn("search_text", "text", required)
    .execute();
  await schema.createIndex("audit_log_by_time").on("audit_log").columns(["at", "id"]).execute();
};
