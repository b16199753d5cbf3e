import type { Migration } from "./migration.ts";

export const accounts: Migration = async ({ schema }) => {
  const users = schema.alterTable("users");
  await users.addColumn("source", "text", (column) => column.notNull().defaultTo("local")).execute();
  await users.addColumn("subject", "text").execute();
  await users.addColumn("refresh_token", "text").execute();
};
