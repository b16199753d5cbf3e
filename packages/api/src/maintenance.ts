import { z } from "zod";
import { EVERYTHING, scopeSchema } from "./alert-scope.ts";
import { idSchema, lineSchema, paragraphSchema, timeSchema } from "./common.ts";

export const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export const timeZoneSchema = lineSchema(64).refine(isTimeZone, "Give a time zone such as Europe/London");

const LENGTH = "Give a length from 1 minute to 7 days";

const scheduleSchema = z.discriminatedUnion("type", [
  z
    .strictObject({ type: z.literal("once"), startsAt: timeSchema, endsAt: timeSchema })
    .refine(({ startsAt, endsAt }) => Date.parse(endsAt) > Date.parse(startsAt), {
      path: ["endsAt"],
      error: "It must end after it starts",
    }),
  z.strictObject({
    type: z.literal("weekly"),
    days: z.array(z.enum(WEEKDAYS)).min(1, "Choose at least one day").max(7),
    startTime: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, "Give a time such as 02:00"),
    durationMinutes: z.number(LENGTH).int(LENGTH).min(1, LENGTH).max(10_080, LENGTH),
    timeZone: timeZoneSchema,
  }),
]);
export type Schedule = z.infer<typeof scheduleSchema>;

export const maintenanceInputSchema = z.strictObject({
  name: lineSchema(100).min(1, "Say what the work is"),
  schedule: scheduleSchema,
  scope: scopeSchema.default(EVERYTHING),
  note: paragraphSchema(2000).nullable().default(null),
});
export type MaintenanceInput = z.infer<typeof maintenanceInputSchema>;

export const maintenanceSchema = z.object({
  id: idSchema,
  ...maintenanceInputSchema.shape,
  createdBy: z.string(),
  active: z.boolean(),
  period: z
    .object({ startsAt: timeSchema, endsAt: timeSchema })
    .nullable()
    .describe("The one in progress, else the next; null when it is over"),
});
export type Maintenance = z.infer<typeof maintenanceSchema>;
