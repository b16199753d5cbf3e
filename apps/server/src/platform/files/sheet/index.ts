import { IMPORT_TOO_LARGE, type ImportRemark, MAX_IMPORT_BYTES, type Remarks } from "@trunkwatch/api/import";
import { HttpError } from "../../http/errors.ts";
import { paced } from "../../runtime/paced.ts";
import { decode } from "../decode.ts";
import { csvRows, openingRows, tooManyRows, withoutEmptyEnd } from "./csv.ts";
import { findHeader, type Header, plainHeader, type SheetFormat, type SheetRow } from "./header.ts";

export { isMangled, MANGLED_ADVICE, plainText } from "./cells.ts";
export type { SheetFormat } from "./header.ts";

const MAX_NAMED_COLUMNS = 20;
const ZIP_SIGNATURE = "504b0304";

export interface Sheet<Column extends string> extends Remarks {
  headerRow: number;
  /** The columns that the file has, each with its header as the file spells it. */
  headings: Map<Column, string>;
  /** A column that the file has is in every record, if only as empty text. */
  records: { row: number; cells: Partial<Record<Column, string>> }[];
}

interface Table<Column extends string> {
  header: Header<Column>;
  rows: SheetRow[];
  warning?: string;
}

function noHeader({ headerAdvice }: SheetFormat<string>): HttpError {
  return new HttpError(400, `No header row was found. ${headerAdvice}`);
}

function csvTable<Column extends string>(bytes: Buffer, format: SheetFormat<Column>, codePage?: string): Table<Column> {
  const { text: whole, warning } = decode(bytes, { codePage, saveAs: '.xlsx or "CSV UTF-8"' });
  const text = withoutEmptyEnd(whole);
  if (!text) throw new HttpError(400, "The file is empty.");
  const found = findHeader(openingRows(text), format);
  if (!found) throw noHeader(format);
  return { header: found.header, rows: csvRows(text, { delimiter: found.table.delimiter }, format.maxRows), warning };
}

async function workbookTable<Column extends string>(
  bytes: Buffer,
  format: SheetFormat<Column>,
): Promise<Table<Column>> {
  const { readWorkbook } = await import("./workbook.ts");
  const sheets = (await readWorkbook(bytes)).filter(({ rows }) => rows.length > 0);
  const found = findHeader(sheets, format);
  if (!found) throw noHeader(format);
  const others = sheets.filter((sheet) => sheet !== found.table).map(({ name }) => `"${name}"`);
  const warning = `Only the sheet "${found.table.name}" is read, not ${others.slice(0, MAX_NAMED_COLUMNS).join(", ")}`;
  return { header: found.header, rows: found.table.rows, ...(others.length > 0 && { warning }) };
}

function checkHeader({ cells, places }: Header<string>): void {
  const plain = cells.map(plainHeader);
  const twice = [...places.values()].find((place) => plain.lastIndexOf(plain[place] ?? "") !== place);
  if (twice !== undefined) throw new HttpError(400, `Two columns are headed "${cells[twice]}". Remove one.`);
}

function unusedColumns({ number, cells, places }: Header<string>): ImportRemark[] {
  const used = new Set(places.values());
  const unused = cells.filter((cell, place) => cell && !used.has(place)).slice(0, MAX_NAMED_COLUMNS);
  return unused.map((column) => ({ row: number, column, message: "This column is not used" }));
}

/** Reads a CSV or .xlsx file as a spreadsheet or a person saved it. A file that cannot be read at all is refused. */
export async function readSheet<Column extends string>(
  bytes: Buffer,
  format: SheetFormat<Column>,
  codePage?: string,
): Promise<Sheet<Column>> {
  if (bytes.length > MAX_IMPORT_BYTES) throw new HttpError(413, IMPORT_TOO_LARGE);
  const isWorkbook = bytes.toString("hex", 0, 4) === ZIP_SIGNATURE;
  const { header, rows, warning } = isWorkbook ? await workbookTable(bytes, format) : csvTable(bytes, format, codePage);
  checkHeader(header);
  const body = rows.slice(header.rowsAbove + 1);
  if (body.length > format.maxRows) throw tooManyRows(format.maxRows);

  const places = [...header.places];
  const sheet: Sheet<Column> = {
    headerRow: header.number,
    headings: new Map(places.map(([name, place]) => [name, header.cells[place] ?? name])),
    records: [],
    errors: [],
    warnings: [...(warning ? [{ row: null, column: null, message: warning }] : []), ...unusedColumns(header)],
  };
  for await (const { number: row, cells } of paced(body)) {
    // Lists that were joined repeat the header.
    if (cells.join() === header.cells.join()) continue;
    if (cells[0]?.startsWith("#")) {
      sheet.warnings.push({ row, column: null, message: "The row begins with #, and is left out as a comment" });
    } else if (cells.slice(header.cells.length).some(Boolean)) {
      const message = "The row has more cells than the header. Put quotes around a cell that holds the delimiter";
      sheet.errors.push({ row, column: null, message });
    } else {
      const named = Object.fromEntries(places.map(([name, place]) => [name, cells[place] ?? ""]));
      sheet.records.push({ row, cells: named as Record<Column, string> });
    }
  }
  return sheet;
}

export function inRowOrder({ errors, warnings }: Remarks): Remarks {
  const byRow = (a: ImportRemark, b: ImportRemark): number => (a.row ?? 0) - (b.row ?? 0);
  return { errors: errors.toSorted(byRow), warnings: warnings.toSorted(byRow) };
}
