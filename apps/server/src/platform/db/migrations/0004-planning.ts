import { type Migration, ownedBySwitch, required } from "./migration.ts";

export const planning: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable("circuit_use")
    .addColumn("switch_id", "text", (column) => ownedBySwitch(column).primaryKey())
    .addColumn("read_at", "bigint", required)
    .addColumn("data", bytes, required)
    .execute();
};
