import type { Migration } from "./migration.ts";

export const changes: Migration = async ({ schema }) => {
  const events = schema.alterTable("events");
  for (const name of ["field", "old_value", "new_value"]) await events.addColumn(name, "text").execute();
  await events.addColumn("switched", "integer", (column) => column.notNull().defaultTo(0)).execute();
};
