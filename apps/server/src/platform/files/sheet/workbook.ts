import { MAX_UNPACKED_BYTES } from "@trunkwatch/api/import";
import { Unzip, UnzipInflate, zipSync } from "fflate";
import readWorkbookFile from "read-excel-file/universal";
import { HttpError } from "../../http/errors.ts";
import { TimeSlice } from "../../runtime/paced.ts";
import { cleanCell } from "./cells.ts";
import type { SheetRow } from "./header.ts";

/** Deflate expands about a thousandfold at most, so one chunk overshoots the limit by 4 MB or less. */
const CHUNK_BYTES = 4096;
/** The reader fills each sheet's rectangle from A1 to its furthest cell, however few cells hold anything. */
const MAX_CELLS = 5_000_000;
/** Excel keeps 15 digits, and shows 0.30000000000000004 as 0.3. */
const EXCEL_DIGITS = 15;
const SAVE_AGAIN = "Save it as .xlsx or CSV, and try again.";

export interface Worksheet {
  name: string;
  rows: SheetRow[];
}

/** Counts what really comes out, since the sizes that a zip file declares may be wrong. */
async function unpackXml(bytes: Buffer): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpacked += chunk.length;
      chunks.push(chunk);
      if (isLast && unpacked <= MAX_UNPACKED_BYTES) parts.set(file.name, Buffer.concat(chunks).toString());
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  const slice = new TimeSlice();
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
    if (unpacked > MAX_UNPACKED_BYTES) {
      const limit = `${MAX_UNPACKED_BYTES / 1e6} MB`;
      throw new HttpError(413, `The workbook unpacks to more than ${limit}. Save the one sheet alone, or as CSV.`);
    }
    await slice.yieldIfSpent();
  }
  return parts;
}

/** How many cells the reader would make of a part, with a cell for each empty row. */
function extentOf(xml: string): number {
  let [lastRow, lastFilledRow, lastColumn] = [0, 0, 0];
  for (const [tag, element] of xml.matchAll(/<(?:\w+:)?(c|row)\s[^<>]*>/g)) {
    const [, letters = "", row = ""] = /\sr\s*=\s*["']([A-Z]*)([^"']*)/.exec(tag) ?? [];
    lastRow = Math.max(lastRow, Number(row));
    if (element === "row" || tag.endsWith("/>")) continue;
    lastFilledRow = lastRow;
    lastColumn = Math.max(
      lastColumn,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return lastRow + lastFilledRow * lastColumn;
}

/** The reader makes an empty cell of a failed formula, which would pass for a wish to clear a value. */
function withErrorsAsText(xml: string): string {
  return xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g, '$1"str"');
}

function numberText(stored: string): string {
  const number = Number(stored);
  if (Math.abs(number) >= 10 ** EXCEL_DIGITS) return number.toExponential().toUpperCase();
  return String(Number(number.toPrecision(EXCEL_DIGITS)));
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 19).replace("T00:00:00", "").replace("T", " ");
  return cleanCell(String(value ?? ""));
}

async function readWorksheets(bytes: Buffer): Promise<Worksheet[]> {
  const parts = await unpackXml(bytes);
  if (!parts.has("xl/workbook.xml")) throw new HttpError(400, `The file is not an .xlsx workbook. ${SAVE_AGAIN}`);
  const cells = [...parts.values()].reduce((sum, xml) => sum + extentOf(xml), 0);
  if (!(cells <= MAX_CELLS)) {
    const limit = MAX_CELLS.toLocaleString("en");
    throw new HttpError(413, `The workbook spans more than ${limit} cells. Copy the list into a new workbook.`);
  }
  // Packed again, so that the reader sees only what was measured.
  const checked = Object.fromEntries([...parts].map(([name, xml]) => [name, Buffer.from(withErrorsAsText(xml))]));
  const sheets = await readWorkbookFile(new Blob([zipSync(checked, { level: 0 })]), { parseNumber: numberText });
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data.map((row, at) => ({ number: at + 1, cells: row.map(textOf) })).filter((row) => row.cells.some(Boolean)),
  }));
}

/** Every sheet of an .xlsx file, with the rows that hold anything. A formula gives its last result. */
export function readWorkbook(bytes: Buffer): Promise<Worksheet[]> {
  return readWorksheets(bytes).catch((error: unknown) => {
    throw error instanceof HttpError ? error : new HttpError(400, `The workbook is damaged. ${SAVE_AGAIN}`);
  });
}
