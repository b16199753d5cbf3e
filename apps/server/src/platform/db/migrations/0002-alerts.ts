import { type Migration, primary, required } from "./migration.ts";

export const alerts: Migration = async ({ schema }) => {
  await schema
    .createTable("alert_rules")
    .addColumn("id", "text", primary)
    .addColumn("definition", "text", required)
    .addColumn("created_at", "bigint", required)
    .addColumn("updated_at", "bigint", required)
    .execute();

  // An alert outlives its switch and its rule: its recovery has still to be sent, and it stays in the history.
  await schema
    .createTable("alerts")
    .addColumn("id", "text", primary)
    .addColumn("source", "text", required)
    .addColumn("rule_id", "text")
    .addColumn("switch_id", "text", required)
    .addColumn("component_key", "text", required)
    .addColumn("state", "text", required)
    .addColumn("severity_rank", "integer", required)
    .addColumn("started_at", "bigint", required)
    .addColumn("resolved_at", "bigint")
    .addColumn("live_until", "bigint", required)
    .addColumn("search_text", "text", required)
    .addColumn("data", "text", required)
    .addColumn("acknowledged_at", "bigint")
    .addColumn("acknowledged_by", "text")
    .addColumn("acknowledged_comment", "text")
    .addColumn("acknowledged_search", "text")
    .addColumn("cause_id", "text", (column) => column.references("alerts.id").onDelete("set null"))
    .addColumn("incident_rank", "integer", required)
    .addColumn("muted_by", "text")
    .execute();
  await schema.createIndex("alerts_by_switch").on("alerts").columns(["switch_id", "live_until"]).execute();
  await schema.createIndex("alerts_by_state").on("alerts").columns(["state", "cause_id"]).execute();
  await schema.createIndex("alerts_by_cause").on("alerts").columns(["cause_id", "state"]).execute();
  await schema.createIndex("alerts_by_time").on("alerts").column("started_at").execute();

  await schema
    .createTable("alert_events")
    .addColumn("id", "text", primary)
    .addColumn("alert_id", "text", (column) => column.notNull().references("alerts.id").onDelete("cascade"))
    .addColumn("at", "bigint", required)
    .addColumn("type", "text", required)
    .addColumn("actor", "text")
    .addColumn("message", "text")
    .execute();
  await schema.createIndex("alert_events_by_alert").on("alert_events").columns(["alert_id", "at"]).execute();

  await schema
    .createTable("maintenance_windows")
    .addColumn("id", "text", primary)
    .addColumn("definition", "text", required)
    .addColumn("created_by", "text", required)
    .execute();

  await schema
    .createTable("channels")
    .addColumn("id", "text", primary)
    .addColumn("routing", "text", required)
    .addColumn("destination", "text", required)
    .execute();

  await schema
    .createTable("notices")
    .addColumn("channel_id", "text", (column) => column.notNull().references("channels.id").onDelete("cascade"))
    .addColumn("alert_id", "text", (column) => column.notNull().references("alerts.id").onDelete("cascade"))
    .addColumn("severity", "text", required)
    .addColumn("labels", "text", required)
    .addColumn("told_at", "bigint", required)
    .addPrimaryKeyConstraint("notices_key", ["alert_id", "channel_id"])
    .execute();

  await schema
    .createTable("deliveries")
    .addColumn("id", "text", primary)
    .addColumn("channel_id", "text", (column) => column.notNull().references("channels.id").onDelete("cascade"))
    .addColumn("place", "bigint", required)
    .addColumn("title", "text", required)
    .addColumn("message", "text", required)
    .addColumn("status", "text", required)
    .addColumn("created_at", "bigint", required)
    .addColumn("attempts", "integer", required)
    .addColumn("next_attempt_at", "bigint")
    .addColumn("sent_at", "bigint")
    .addColumn("error", "text")
    .execute();
  await schema.createIndex("deliveries_in_order").on("deliveries").columns(["status", "channel_id", "place"]).execute();
  await schema.createIndex("deliveries_by_time").on("deliveries").column("created_at").execute();

  await schema
    .createTable("trap_counts")
    .addColumn("outcome", "text", primary)
    .addColumn("count", "bigint", required)
    .addColumn("last_at", "bigint", required)
    .addColumn("last_address", "text")
    .execute();
};
