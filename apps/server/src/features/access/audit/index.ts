import { listOf, pageQuerySchema } from "@trunkwatch/api";
import { auditEntrySchema, auditFilterSchema } from "@trunkwatch/api/audit";
import type { Feature, Services } from "../../../network/services.ts";
import { operation } from "../../../platform/http/api.ts";
import { sendCsv } from "../../../platform/http/csv.ts";
import { allEntries, listEntries } from "./store.ts";

const HEADER = ["Time", "Who", "Address", "Action", "Subject", "Details", "Request"];

export function auditFeature({ db }: Services): Feature {
  return {
    routes(api) {
      api.get(
        "/audit-log",
        operation("admin", "Who changed what, newest first", {
          querystring: auditFilterSchema.extend(pageQuerySchema.shape),
          response: { 200: listOf(auditEntrySchema) },
        }),
        ({ query }) => listEntries(db, query),
      );

      api.get(
        "/audit-log.csv",
        operation("admin", "The audit log as CSV", { querystring: auditFilterSchema }),
        async ({ query }, reply) => {
          const rows = (await allEntries(db, query)).map(
            ({ at, actor, address, action, subject, details, request }) => [
              at,
              actor,
              address,
              action,
              subject,
              details,
              request,
            ],
          );
          return sendCsv(reply, "audit-log", [HEADER, ...rows]);
        },
      );
    },
  };
}
