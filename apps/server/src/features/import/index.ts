import { importResultSchema, MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import type { Feature, Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { addUploadRoutes, dryRunQuerySchema, SHEET_TYPES, uploadOf } from "../../platform/http/upload.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { announceNewSwitches } from "../switches/index.ts";
import { importList } from "./apply.ts";
import { COLUMN_NAMES, TEMPLATE } from "./columns.ts";
import { readList } from "./list.ts";

export { importList, preview } from "./apply.ts";
export { readList, type SwitchList } from "./list.ts";

function importRoute(api: Api, services: Services): void {
  const { db, vault, clock } = services;
  const schemas = { consumes: SHEET_TYPES, querystring: dryRunQuerySchema, response: { 200: importResultSchema } };
  api.post(
    "/switches/import",
    { ...operation("admin", "Import switches", schemas), bodyLimit: MAX_IMPORT_BYTES },
    async (request) => {
      const { bytes, codePage } = uploadOf(request);
      const { dryRun = false } = request.query;
      const result = await importList(await readList(bytes, codePage), { db, vault, now: clock.now(), dryRun });
      if (!dryRun) await announceNewSwitches(services);
      return result;
    },
  );
}

export function importFeature(services: Services): Feature {
  return {
    // `trunkwatch import` writes to the database from another process.
    jobs: [{ name: "imported-switches", everyMs: 3 * SECOND, run: () => announceNewSwitches(services) }],
    async routes(api) {
      await addUploadRoutes(api, (uploads) => importRoute(uploads, services));
      api.get("/switches/template.csv", operation("viewer", "A switch list to fill in", {}), (_request, reply) =>
        sendCsv(reply, "switches", [COLUMN_NAMES, ...TEMPLATE.map((row) => COLUMN_NAMES.map((name) => row[name]))]),
      );
    },
  };
}
