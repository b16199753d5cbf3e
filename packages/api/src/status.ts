import { z } from "zod";
import { idSchema, timeSchema } from "./common.ts";

export const HEARTBEAT_SECONDS = 3;

/** `GET /status`, and the stream's `status` event, which is also its heartbeat. */
export const statusSchema = z.object({
  version: z.string(),
  build: z.string().describe("Differs from build to build; a page that sees it change reloads"),
  simulated: z.boolean(),
  now: timeSchema,
  pollingStalledSince: timeSchema.nullable(),
  warnings: z.array(z.object({ code: z.string(), message: z.string(), since: timeSchema })),
});
export type Status = z.infer<typeof statusSchema>;

/** The stream's `change` event: what to refetch. */
export const changeSchema = z.object({
  topics: z.array(z.string()).describe("Such as `switches`, `readings`, `events` and `alerts`"),
  switchIds: z.array(idSchema).nullable().describe("The switches concerned; null when it may be any"),
});
export type Change = z.infer<typeof changeSchema>;
