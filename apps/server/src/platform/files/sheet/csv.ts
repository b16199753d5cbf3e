import { CsvError, type Options, parse } from "csv-parse/sync";
import { HttpError } from "../../http/errors.ts";
import { cleanCell } from "./cells.ts";
import { HEADER_SEARCH_ROWS, type SheetRow } from "./header.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const HEADER_SEARCH_LENGTH = 20_000;
const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
};

export function tooManyRows(maxRows: number): HttpError {
  const limit = maxRows.toLocaleString("en");
  return new HttpError(413, `The file has more than ${limit} rows. Split it, and import each part.`);
}

/** The rows that hold anything. It gives up soon after `maxRows`. */
export function csvRows(text: string, options: Options, maxRows = Infinity): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    parse(text, {
      ...LENIENT,
      ...options,
      on_record(record, { records, empty_lines }) {
        const cells = record.map(cleanCell);
        if (cells.some(Boolean)) rows.push({ number: records + empty_lines, cells });
        // Rows of empty cells take time too.
        if (rows.length > maxRows + HEADER_SEARCH_ROWS || records > 3 * maxRows) throw tooManyRows(maxRows);
        return record;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser's own message quotes the cell, which may be a community.
    const row = Number(error.records) + Number(error.empty_lines) + 1;
    throw new HttpError(400, `Row ${row} has a quotation mark that is not closed where its cell ends.`);
  }
  return rows;
}

/** The first rows, as each possible delimiter would split them. */
export function openingRows(text: string): { delimiter: string; rows: SheetRow[] }[] {
  const start = text.slice(0, HEADER_SEARCH_LENGTH);
  const declared = /^"?sep=([^"\r\n])/i.exec(start)?.[1];
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    rows: csvRows(start, { delimiter, to: HEADER_SEARCH_ROWS, skip_records_with_error: true }),
  }));
}

/** A spreadsheet may save a million empty rows below the last one, and DOS ended a file with Ctrl-Z. */
export function withoutEmptyEnd(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && ",; \t\r\n\x1a".includes(text.charAt(at)); at--) {
    if ("\r\n\x1a".includes(text.charAt(at))) end = at;
  }
  return text.slice(0, end);
}
