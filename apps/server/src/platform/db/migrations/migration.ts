import type { ColumnDefinitionBuilder, Kysely } from "kysely";

/** A released migration never changes; a later one alters what it made. */
export type Migration = (db: Kysely<unknown>, types: { bytes: "blob" | "bytea" }) => Promise<void>;

export const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
export const primary = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();
export const ownedBySwitch = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().references("switches.id").onDelete("cascade");
