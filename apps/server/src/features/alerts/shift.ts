import type { Shift } from "@trunkwatch/api/alert-handover";
import type { Services } from "../../network/services.ts";
import type { Db } from "../../platform/db/schema.ts";
import { invalidField } from "../../platform/http/errors.ts";
import { DAY, HOUR, isoTime } from "../../platform/runtime/clock.ts";
import { describeEvent } from "./describe.ts";
import { describeAlerts } from "./list.ts";
import { type AlertData, alertOf } from "./store.ts";

const SHIFT_MS = 12 * HOUR;
const LISTED = 200;
const ASSIGNEES_FROM_MS = 90 * DAY;

async function logOf(db: Db, from: number, to: number): Promise<Shift["log"]> {
  const events = db
    .selectFrom("alert_events")
    .where("actor", "is not", null)
    .where("at", ">=", from)
    .where("at", "<=", to);
  const { total } = await events.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const rows = await events
    .innerJoin("alerts", "alerts.id", "alert_events.alert_id")
    .selectAll("alert_events")
    .select("alerts.data")
    .orderBy("at", "desc")
    .orderBy("alert_events.id", "desc")
    .limit(LISTED)
    .execute();
  const items = rows.map(({ data, ...event }) => {
    const { name, rule, service, switchName, component }: AlertData = JSON.parse(data);
    const place = service?.label ?? (component === "Node" ? switchName : `${switchName} ${component}`);
    return { ...describeEvent(event), subject: `${rule?.title ?? name}: ${place}` };
  });
  return { items, total };
}

/** The incidents of a period. Those that never fired, such as a switch's messages, are left out. */
export async function summarizeShift(services: Services, query: { from?: string; to?: string }): Promise<Shift> {
  const { db, clock } = services;
  const to = query.to ? Date.parse(query.to) : clock.now();
  const from = query.from ? Date.parse(query.from) : to - SHIFT_MS;
  if (from > to) throw invalidField("from", "The period must begin before it ends");

  const incidents = db
    .selectFrom("alerts")
    .where("cause_id", "is", null)
    .where("started_at", "<=", to)
    .where(({ or, eb, exists, selectFrom }) =>
      or([
        eb("state", "=", "firing"),
        eb("resolved_at", ">=", from).and(
          exists(
            selectFrom("alert_events").select("at").whereRef("alert_id", "=", "alerts.id").where("type", "=", "fired"),
          ),
        ),
      ]),
    );
  const resolved = incidents.where("resolved_at", "<=", to);
  const open = incidents.where(({ eb }) => eb("resolved_at", "is", null).or("resolved_at", ">", to));
  const count = async (some: typeof incidents): Promise<number> =>
    (await some.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow()).total;
  const list = async (some: typeof incidents, ordered: typeof incidents): Promise<Shift["open"]> => ({
    items: await describeAlerts(
      services,
      (await ordered.orderBy("id").selectAll().limit(LISTED).execute()).map(alertOf),
    ),
    total: await count(some),
  });
  const assignees = await open
    .select(({ fn }) => ["assignee", fn.countAll<number>().as("open")])
    .groupBy("assignee")
    .execute();

  return {
    from: isoTime(from),
    to: isoTime(to),
    opened: await count(incidents.where("started_at", ">=", from)),
    resolved: await list(resolved, resolved.orderBy("resolved_at", "desc")),
    open: await list(open, open.orderBy("incident_rank").orderBy("started_at", "desc")),
    inherited: await count(open.where("started_at", "<", from)),
    assignees: assignees.sort((a, b) => (a.assignee ?? "").localeCompare(b.assignee ?? "")),
    log: await logOf(db, from, to),
  };
}

/** The people who have lately worked on alerts, and the people and teams that they assigned any to. */
export async function recentAssignees(db: Db, now: number): Promise<string[]> {
  const recent = db
    .selectFrom("alert_events")
    .where("actor", "is not", null)
    .where("at", ">=", now - ASSIGNEES_FROM_MS);
  const rows = await recent
    .select("actor as name")
    .union(recent.where("type", "=", "assigned").select("message as name"))
    .limit(LISTED)
    .execute();
  return rows.flatMap(({ name }) => name || []).sort((a, b) => a.localeCompare(b));
}
