import { idParamsSchema, listOf } from "@trunkwatch/api";
import {
  type ReportSchedule,
  type ReportScheduleInput,
  reportScheduleInputSchema,
  reportScheduleSchema,
} from "@trunkwatch/api/availability";
import { DateTime } from "luxon";
import type { Services } from "../../network/services.ts";
import type { Tables } from "../../platform/db/schema.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { HttpError, invalidField } from "../../platform/http/errors.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { newId } from "../../platform/runtime/ids.ts";
import { listMailChannels } from "../alerts/index.ts";
import { mailReport } from "./mail.ts";
import { monthStart } from "./report.ts";

declare module "../../platform/db/schema.ts" {
  interface Tables {
    report_schedules: {
      id: string;
      definition: string;
      next_month: string;
      sent_at: number | null;
      error: string | null;
    };
  }
}

const MAX_SCHEDULES = 200;
const MONTH = "yyyy-LL";

const monthAt = (time: number, zone: string, shift = 0): string =>
  DateTime.fromMillis(time, { zone }).plus({ months: shift }).toFormat(MONTH);

function scheduleOf({ id, definition, next_month, sent_at, error }: Tables["report_schedules"]): ReportSchedule {
  const input: ReportScheduleInput = JSON.parse(definition);
  return { id, ...input, nextMonth: next_month, sentAt: sent_at === null ? null : isoTime(sent_at), error };
}

async function loadSchedules({ db }: Services): Promise<ReportSchedule[]> {
  return (await db.selectFrom("report_schedules").selectAll().orderBy("id").execute()).map(scheduleOf);
}

async function send(
  services: Services,
  schedule: ReportSchedule,
  month: string,
  nextMonth?: string,
): Promise<string | null> {
  const { db, bus, clock } = services;
  const error = await mailReport(services, schedule, month);
  const outcome = error ? { error } : { error, sent_at: clock.now(), next_month: nextMonth };
  await db.updateTable("report_schedules").set(outcome).where("id", "=", schedule.id).execute();
  bus.publish({ topics: ["availability"] });
  return error;
}

/** Mails each report whose month is over. One that fails, or was missed while the server was off, stays due. */
export async function mailDueReports(services: Services, stopping: AbortSignal): Promise<void> {
  for (const schedule of await loadSchedules(services)) {
    const { nextMonth, timeZone } = schedule;
    if (stopping.aborted || nextMonth >= monthAt(services.clock.now(), timeZone)) continue;
    await send(services, schedule, nextMonth, monthStart(nextMonth, timeZone).plus({ months: 1 }).toFormat(MONTH));
  }
}

export function scheduleRoutes(api: Api, services: Services): void {
  const { db, bus, clock } = services;

  async function find(id: string): Promise<ReportSchedule> {
    const schedule = (await loadSchedules(services)).find((one) => one.id === id);
    if (!schedule) throw new HttpError(404, "There is no such report schedule");
    return schedule;
  }

  api.get(
    "/report-schedules",
    operation("admin", "Availability reports that are mailed each month", {
      response: { 200: listOf(reportScheduleSchema) },
    }),
    async () => {
      const items = await loadSchedules(services);
      return { items, total: items.length };
    },
  );

  api.post(
    "/report-schedules",
    operation("admin", "Mail an availability report each month", {
      body: reportScheduleInputSchema,
      response: { 201: reportScheduleSchema },
    }),
    async ({ body }, reply) => {
      if (!(await listMailChannels(services)).some(({ id }) => id === body.channelId))
        throw invalidField("channelId", "There is no such e-mail channel");
      if ((await loadSchedules(services)).length >= MAX_SCHEDULES)
        throw new HttpError(409, `There can be at most ${MAX_SCHEDULES} report schedules`);
      const row = {
        id: newId(),
        definition: JSON.stringify(body),
        next_month: monthAt(clock.now(), body.timeZone),
        sent_at: null,
        error: null,
      };
      await db.insertInto("report_schedules").values(row).execute();
      bus.publish({ topics: ["availability"] });
      return reply.code(201).send(scheduleOf(row));
    },
  );

  api.post(
    "/report-schedules/:id/send",
    operation("admin", "Mail last month's availability report now", {
      params: idParamsSchema,
      response: { 200: reportScheduleSchema },
    }),
    async ({ params }) => {
      const schedule = await find(params.id);
      await send(services, schedule, monthAt(clock.now(), schedule.timeZone, -1));
      return find(params.id);
    },
  );

  api.delete(
    "/report-schedules/:id",
    operation("admin", "Stop mailing an availability report", { params: idParamsSchema }),
    async ({ params }, reply) => {
      await db
        .deleteFrom("report_schedules")
        .where("id", "=", (await find(params.id)).id)
        .execute();
      bus.publish({ topics: ["availability"] });
      return reply.code(204).send();
    },
  );
}
