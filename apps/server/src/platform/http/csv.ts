import { Readable } from "node:stream";
import { stringify } from "csv-stringify";
import type { FastifyReply } from "fastify";

export type CsvCell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers, negative ones too, stay numbers. */
function defuse(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** The first row is the header. `name` becomes the file's name, so it must not come from a user. */
export function sendCsv(reply: FastifyReply, name: string, rows: Iterable<CsvCell[]>): FastifyReply {
  // The byte-order mark tells Excel that this is UTF-8.
  const csv = stringify({
    bom: true,
    record_delimiter: "windows",
    quoted_match: /[;\t\r\n]/,
    cast: { string: defuse, boolean: String },
  });
  return reply
    .type("text/csv; charset=utf-8")
    .header("content-disposition", `attachment; filename="${name}.csv"`)
    .send(
      Readable.from(rows)
        .on("error", (error) => csv.destroy(error))
        .pipe(csv),
    );
}
