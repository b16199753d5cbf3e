import { labelInputSchema, labelSchema, listOf } from "@trunkwatch/api";
import { labelImportResultSchema, MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import { labelExportQuerySchema, labelQuerySchema, listedLabelSchema } from "@trunkwatch/api/labels";
import { saveLabels } from "../../network/labels/store.ts";
import type { Feature, Services } from "../../network/services.ts";
import { type Api, operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { addUploadRoutes, dryRunQuerySchema, SHEET_TYPES, uploadOf } from "../../platform/http/upload.ts";
import { labelRows } from "./export.ts";
import { announceLabels, importLabels } from "./import.ts";
import { listLabels } from "./list.ts";

function importRoute(api: Api, services: Services): void {
  const schemas = { consumes: SHEET_TYPES, querystring: dryRunQuerySchema, response: { 200: labelImportResultSchema } };
  api.post(
    "/labels/import",
    { ...operation("operator", "Import labels", schemas), bodyLimit: MAX_IMPORT_BYTES },
    (request) => importLabels(services, uploadOf(request), request.query.dryRun ?? false),
  );
}

export function labelsFeature(services: Services): Feature {
  const { db, network } = services;
  return {
    async routes(api) {
      await addUploadRoutes(api, (uploads) => importRoute(uploads, services));

      api.get(
        "/labels.csv",
        operation("viewer", "Labels and notes, in the form that the import takes", {
          querystring: labelExportQuerySchema,
        }),
        ({ query }, reply) => sendCsv(reply, "labels", labelRows(network, query)),
      );

      api.get(
        "/labels",
        operation("viewer", "Operators' labels and notes", {
          querystring: labelQuerySchema,
          response: { 200: listOf(listedLabelSchema) },
        }),
        ({ query }) => listLabels(network, query),
      );

      api.put(
        "/labels",
        operation("operator", "Set or remove a component's label and note", {
          body: labelInputSchema,
          response: { 200: labelSchema },
        }),
        async ({ body }) => {
          const label = {
            ...body,
            switchId: network.get(body.switchId).id,
            label: body.label || null,
            note: body.note || null,
          };
          await saveLabels(db, [label]);
          await announceLabels(services, label.switchId);
          return label;
        },
      );
    },
  };
}
