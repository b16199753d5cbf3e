import { type Migration, ownedBySwitch, required } from "./migration.ts";

export const services: Migration = async ({ schema }, types) => {
  await schema
    .createTable("service_routes")
    .addColumn("switch_id", "text", (column) => ownedBySwitch(column).primaryKey())
    .addColumn("data", types.bytes, required)
    .execute();
};
