import { importResultSchema, MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import { z } from "zod";
import type { Feature, Services } from "../../network/services.ts";
import { switchIds } from "../../network/switches/store.ts";
import { operation } from "../../platform/http/api.ts";
import { sendCsv } from "../../platform/http/csv.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { SECOND } from "../../platform/runtime/clock.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { importList } from "./apply.ts";
import { COLUMN_NAMES, TEMPLATE } from "./columns.ts";
import { readList } from "./list.ts";

export { importList, preview } from "./apply.ts";
export { readList, type SwitchList } from "./list.ts";

/** Strict, and a bare `?dryRun` counts, so that no slip turns a preview into an import. */
const querySchema = z.strictObject({
  dryRun: z
    .stringbool({ truthy: ["true", "1", ""], falsy: ["false", "0"] })
    .optional()
    .describe("`true` only says what would be done"),
});

/** Announces the switches that are stored but not yet in memory. */
async function announceNew({ db, bus, network }: Services): Promise<void> {
  const stored = await switchIds(db);
  for await (const id of paced(stored.filter((id) => !network.find(id)))) {
    bus.publish({ topics: ["switches", "readings"], switchId: id });
    await network.settled();
  }
}

export function importFeature(services: Services): Feature {
  const { db, vault, clock } = services;
  return {
    // `trunkwatch import` writes to the database from another process.
    jobs: [{ name: "imported-switches", everyMs: 3 * SECOND, run: () => announceNew(services) }],
    routes(api) {
      // Whatever a client calls the file: Windows says application/vnd.ms-excel, and curl says it is a form.
      api.removeAllContentTypeParsers();
      api.addContentTypeParser("*", { parseAs: "buffer" }, (_request, bytes, done) => done(null, bytes));

      api.post(
        "/switches/import",
        {
          ...operation("admin", "Import switches", {
            consumes: ["text/csv"],
            querystring: querySchema,
            response: { 200: importResultSchema },
          }),
          bodyLimit: MAX_IMPORT_BYTES,
        },
        async ({ body, headers, query: { dryRun = false } }) => {
          const type = headers["content-type"] ?? "";
          if (!Buffer.isBuffer(body) || /^(multipart\/|application\/json)/i.test(type)) {
            throw new HttpError(body ? 415 : 400, "Send the file itself as the body, with the type text/csv.");
          }
          const list = await readList(body, /charset="?([\w-]+)/i.exec(type)?.[1]);
          const result = await importList(list, { db, vault, now: clock.now(), dryRun });
          if (!dryRun) await announceNew(services);
          return result;
        },
      );

      api.get("/switches/template.csv", operation("viewer", "A switch list to fill in", {}), (_request, reply) =>
        sendCsv(reply, "switches", [COLUMN_NAMES, ...TEMPLATE.map((row) => COLUMN_NAMES.map((name) => row[name]))]),
      );
    },
  };
}
