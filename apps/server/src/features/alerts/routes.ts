import { idParamsSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import {
  assigneesSchema,
  contextQuerySchema,
  contextSchema,
  shiftQuerySchema,
  shiftSchema,
} from "@trunkwatch/api/alert-handover";
import {
  alertEventSchema,
  alertQuerySchema,
  alertSchema,
  alertSummaryQuerySchema,
  alertSummarySchema,
} from "@trunkwatch/api/alerts";
import type { z } from "zod";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { noSuchAlert } from "./actions.ts";
import { contextOf } from "./context.ts";
import { describeEvent } from "./describe.ts";
import { countIncidents, describeAlerts, listAlerts } from "./list.ts";
import { recentAssignees, summarizeShift } from "./shift.ts";
import { alertsById } from "./store.ts";

const params = idParamsSchema;

type ChannelCounts = Pick<z.infer<typeof alertSummarySchema>, "channels" | "failingChannels">;

export function alertRoutes(api: Api, services: Services, countChannels: () => Promise<ChannelCounts>): void {
  const { db, network, clock } = services;

  api.get(
    "/alerts",
    operation("viewer", "Alerts from rules and alarms from switches, present and past", {
      querystring: alertQuerySchema,
      response: { 200: listOf(alertSchema) },
    }),
    ({ query }) => listAlerts(services, query),
  );

  api.get(
    "/alerts/summary",
    operation("viewer", "Open incidents by severity", {
      querystring: alertSummaryQuerySchema,
      response: { 200: alertSummarySchema },
    }),
    async ({ query }) => ({ ...(await countIncidents(db, network, query)), ...(await countChannels()) }),
  );

  api.get(
    "/alerts/shift",
    operation("viewer", "A shift's incidents: opened, resolved, still open, and who has them", {
      querystring: shiftQuerySchema,
      response: { 200: shiftSchema },
    }),
    ({ query }) => summarizeShift(services, query),
  );

  api.get(
    "/alerts/assignees",
    operation("viewer", "The people and teams that have lately worked on incidents", {
      response: { 200: assigneesSchema },
    }),
    async () => {
      const items = await recentAssignees(db, clock.now());
      return { items, total: items.length };
    },
  );

  api.get(
    "/alerts/:id",
    operation("viewer", "One alert", { params, response: { 200: alertSchema } }),
    async (request) => {
      const [alert] = await describeAlerts(services, await alertsById(db, [request.params.id]));
      if (!alert) throw noSuchAlert();
      return alert;
    },
  );

  api.get(
    "/alerts/:id/context",
    operation("viewer", "Alarms, line errors, reroutes and provisioning changes around an alert's start", {
      params,
      querystring: contextQuerySchema,
      response: { 200: contextSchema },
    }),
    async (request) => {
      const [alert] = await alertsById(db, [request.params.id]);
      if (!alert) throw noSuchAlert();
      return contextOf(services, alert.data, request.query.minutes);
    },
  );

  api.get(
    "/alerts/:id/events",
    operation("viewer", "What happened to an alert, with the comments on its symptoms, newest first", {
      params,
      querystring: pageQuerySchema,
      response: { 200: listOf(alertEventSchema) },
    }),
    async ({ params: { id }, query: { limit, offset } }) => {
      // An alert that was commented on may since have become a symptom.
      const commented = db
        .selectFrom("alerts")
        .select("id")
        .where("cause_id", "=", id)
        .where("last_comment", "is not", null);
      const events = db
        .selectFrom("alert_events")
        .where(({ eb }) => eb("alert_id", "=", id).or(eb("alert_id", "in", commented).and("type", "=", "commented")));
      const { total } = await events.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
      const rows = await events
        .selectAll()
        .orderBy("at", "desc")
        .orderBy("id", "desc")
        .limit(limit)
        .offset(offset)
        .execute();
      return { items: rows.map(describeEvent), total };
    },
  );
}
