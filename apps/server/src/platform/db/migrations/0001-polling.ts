import { type Migration, ownedBySwitch, primary, required } from "./migration.ts";

export const polling: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable("settings")
    .addColumn("name", "text", primary)
    .addColumn("value", "text", required)
    .execute();

  await schema
    .createTable("switches")
    .addColumn("id", "text", primary)
    .addColumn("fingerprint", "text", (column) => column.notNull().unique())
    .addColumn("settings", "text", required)
    .addColumn("credentials", "text", required)
    .addColumn("revision", "bigint", required)
    .addColumn("created_at", "bigint", required)
    .execute();

  await schema
    .createTable("snapshots")
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("part", "text", required)
    .addColumn("revision", "bigint", required)
    .addColumn("data", bytes, required)
    .addPrimaryKeyConstraint("snapshots_key", ["switch_id", "part"])
    .execute();

  await schema
    .createTable("polls")
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("revision", "bigint", required)
    .addColumn("result", "text", required)
    .addPrimaryKeyConstraint("polls_key", ["switch_id", "revision"])
    .execute();

  await schema
    .createTable("history_blocks")
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("kind", "text", required)
    .addColumn("level", "integer", required)
    .addColumn("start_at", "bigint", required)
    .addColumn("hash_from", "integer", required)
    .addColumn("hash_to", "integer", required)
    .addColumn("samples", "integer", required)
    .addColumn("data", bytes, required)
    .execute();
  await schema
    .createIndex("history_blocks_by_reading")
    .on("history_blocks")
    .columns(["switch_id", "kind", "level", "start_at", "hash_from", "hash_to"])
    .execute();
  await schema.createIndex("history_blocks_by_age").on("history_blocks").columns(["level", "start_at"]).execute();

  await schema
    .createTable("events")
    .addColumn("id", "text", primary)
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("at", "bigint", required)
    .addColumn("type", "text", required)
    .addColumn("kind", "text", required)
    .addColumn("name", "text", required)
    .addColumn("from_health", "text")
    .addColumn("to_health", "text")
    .addColumn("message", "text", required)
    .execute();
  await schema.createIndex("events_by_time").on("events").columns(["at", "kind"]).execute();
  await schema.createIndex("events_by_switch").on("events").columns(["switch_id", "at"]).execute();

  await schema
    .createTable("labels")
    .addColumn("switch_id", "text", ownedBySwitch)
    .addColumn("component_key", "text", required)
    .addColumn("component", "text", required)
    .addColumn("label", "text")
    .addColumn("note", "text")
    .addPrimaryKeyConstraint("labels_key", ["switch_id", "component_key"])
    .execute();
};
