import { idParamsSchema, listOf, pageQuerySchema } from "@trunkwatch/api";
import {
  alertActionSchema,
  alertEventSchema,
  alertQuerySchema,
  alertSchema,
  alertSummaryQuerySchema,
  alertSummarySchema,
  changedSchema,
} from "@trunkwatch/api/alerts";
import type { z } from "zod";
import type { Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { clearByHand, noSuchAlert, setAcknowledged } from "./actions.ts";
import type { Remark } from "./changes.ts";
import { countIncidents, describeAlerts, listAlerts } from "./list.ts";
import { alertsById } from "./store.ts";

const params = idParamsSchema;

type ChannelCounts = Pick<z.infer<typeof alertSummarySchema>, "channels" | "failingChannels">;

export function alertRoutes(api: Api, services: Services, countChannels: () => Promise<ChannelCounts>): void {
  const { db, network } = services;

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
    "/alerts/:id",
    operation("viewer", "One alert", { params, response: { 200: alertSchema } }),
    async (request) => {
      const [alert] = await describeAlerts(services, await alertsById(db, [request.params.id]));
      if (!alert) throw noSuchAlert();
      return alert;
    },
  );

  api.get(
    "/alerts/:id/events",
    operation("viewer", "What happened to an alert, newest first", {
      params,
      querystring: pageQuerySchema,
      response: { 200: listOf(alertEventSchema) },
    }),
    async ({ params: { id }, query: { limit, offset } }) => {
      const events = db.selectFrom("alert_events").where("alert_id", "=", id);
      const { total } = await events.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
      const rows = await events
        .selectAll()
        .orderBy("at", "desc")
        .orderBy("id", "desc")
        .limit(limit)
        .offset(offset)
        .execute();
      return {
        items: rows.map(({ alert_id, at, ...event }) => ({ ...event, alertId: alert_id, at: isoTime(at) })),
        total,
      };
    },
  );

  function action(name: string, summary: string, act: (ids: string[], remark: Remark) => Promise<number>): void {
    api.post(
      `/alerts/${name}`,
      operation("operator", summary, { body: alertActionSchema, response: { 200: changedSchema } }),
      async ({ body, actor }) => ({ changed: await act(body.ids, { actor: actor.name, comment: body.comment }) }),
    );
  }
  action("acknowledge", "Acknowledge alerts", (ids, remark) => setAcknowledged(services, ids, true, remark));
  action("unacknowledge", "Unacknowledge alerts", (ids, remark) => setAcknowledged(services, ids, false, remark));
  action("clear", "Clear switches' alarms by hand", (ids, remark) => clearByHand(services, ids, remark));
}
