import { Readable } from "node:stream";
import { CSV_OPTIONS, type CsvCell } from "@trunkwatch/api/csv";
import { stringify } from "csv-stringify";
import type { FastifyReply } from "fastify";

/** The first row is the header. `name` becomes the file's name, so it must not come from a user. */
export function sendCsv(
  reply: FastifyReply,
  name: string,
  rows: Iterable<CsvCell[]> | AsyncIterable<CsvCell[]>,
): FastifyReply {
  const csv = stringify(CSV_OPTIONS);
  return reply
    .type("text/csv; charset=utf-8")
    .header("content-disposition", `attachment; filename="${name}.csv"`)
    .send(
      Readable.from(rows)
        .on("error", (error) => csv.destroy(error))
        .pipe(csv),
    );
}
