import { z } from "zod";
import { idSchema, listQuerySchema, timeSchema } from "./common.ts";

export const auditEntrySchema = z.object({
  id: idSchema,
  at: timeSchema,
  actor: z.string(),
  address: z.string().nullable().describe("Null for a command run on the server"),
  action: z.string(),
  subject: z.string().nullable().describe("The name that the thing changed had at the time"),
  details: z.string().nullable(),
  request: z.string().nullable().describe("Method and path"),
});
export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditFilterSchema = listQuerySchema.pick({ q: true }).extend({
  from: timeSchema.optional(),
  to: timeSchema.optional(),
});
export type AuditFilter = z.infer<typeof auditFilterSchema>;
