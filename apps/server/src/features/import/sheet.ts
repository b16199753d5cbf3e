import { MAX_IMPORT_ROWS } from "@trunkwatch/api/import";
import { CsvError, type Options, parse } from "csv-parse/sync";
import { HttpError } from "../../platform/http/errors.ts";
import { type ColumnName, locateColumns, plainHeader } from "./columns.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const HEADER_SEARCH_ROWS = 50;
const HEADER_SEARCH_LENGTH = 20_000;
/** Rows of empty cells take time too. */
const MAX_RECORDS = 3 * MAX_IMPORT_ROWS;
const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
  trim: true,
};

export interface SheetRow {
  number: number;
  cells: string[];
}

export interface Sheet {
  header: SheetRow;
  places: Map<ColumnName, number>;
  rows: SheetRow[];
}

/** Drops padding, the invisible characters of pasted text, and the `="007"` that keeps Excel from making a number. */
function tidy(cell: string): string {
  const text = cell.replace(/[\0\u200b\u200e\u200f\u2060\ufeff]/g, "").trim();
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

function tooManyRows(): HttpError {
  const limit = MAX_IMPORT_ROWS.toLocaleString("en");
  return new HttpError(413, `The file has more than ${limit} rows. Split it, and import each part.`);
}

/** The rows that hold anything. It stops at the first row past the limit. */
function rowsOf(text: string, options: Options, limit = Infinity): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    parse(text, {
      ...LENIENT,
      ...options,
      on_record(record, { records, empty_lines }) {
        const cells = record.map(tidy);
        if (cells.some(Boolean)) rows.push({ number: records + empty_lines, cells });
        if (rows.length > limit || records > MAX_RECORDS) throw tooManyRows();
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

interface Layout extends Omit<Sheet, "rows"> {
  delimiter: string;
  rowsAbove: number;
}

/** The header is the row that names the most columns, under whichever delimiter. */
function findLayout(text: string): Layout {
  const start = text.slice(0, HEADER_SEARCH_LENGTH);
  const declared = /^"?sep=([^"\r\n])/i.exec(start)?.[1];
  const layouts = (declared ? [declared] : DELIMITERS).flatMap((delimiter) =>
    rowsOf(start, { delimiter, to: HEADER_SEARCH_ROWS, skip_records_with_error: true }).map(
      (header, rowsAbove): Layout => ({ delimiter, header, rowsAbove, places: locateColumns(header.cells) }),
    ),
  );
  const [best] = layouts.filter(({ places }) => places.has("host")).sort((a, b) => b.places.size - a.places.size);
  if (best) return best;
  throw new HttpError(400, 'No header row was found. One column must be headed "host" or "IP Address".');
}

function checkHeader({ header, places }: Layout): void {
  if (!places.has("community") && !places.has("user")) {
    throw new HttpError(400, `The header in row ${header.number} needs a column "community", or "user" for SNMPv3.`);
  }
  const plain = header.cells.map(plainHeader);
  const twice = [...places.values()].find((place) => plain.lastIndexOf(plain[place] ?? "") !== place);
  if (twice !== undefined) throw new HttpError(400, `Two columns are headed "${header.cells[twice]}". Remove one.`);
}

/** A spreadsheet may save a million empty rows below the last one, and DOS ended a file with Ctrl-Z. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && ",; \t\r\n\x1a".includes(text.charAt(at)); at--) {
    if ("\r\n\x1a".includes(text.charAt(at))) end = at;
  }
  return text.slice(0, end);
}

export function readSheet(whole: string): Sheet {
  const text = withoutEmptyEnd(whole);
  if (!text) throw new HttpError(400, "The file is empty.");
  const layout = findLayout(text);
  checkHeader(layout);
  const { header, places, delimiter, rowsAbove } = layout;
  const rows = rowsOf(text, { delimiter }, rowsAbove + 1 + MAX_IMPORT_ROWS).slice(rowsAbove + 1);
  // Lists that were joined repeat the header.
  return { header, places, rows: rows.filter(({ cells }) => cells.join() !== header.cells.join()) };
}
