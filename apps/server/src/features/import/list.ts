import { IMPORT_TOO_LARGE, type ImportRemark, MAX_IMPORT_BYTES } from "@trunkwatch/api/import";
import { type Connection, connectionOf } from "../../network/switches/store.ts";
import { decode } from "../../platform/files/decode.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { readRow } from "./row.ts";
import { readSheet, type Sheet } from "./sheet.ts";

const MOST_NAMED_COLUMNS = 20;

export interface SwitchList {
  entries: { row: number; connection: Connection }[];
  errors: ImportRemark[];
  warnings: ImportRemark[];
}

function unusedColumns({ header, places }: Sheet): ImportRemark[] {
  const used = new Set(places.values());
  const unused = header.cells.filter((cell, place) => cell && !used.has(place)).slice(0, MOST_NAMED_COLUMNS);
  return unused.map((column) => ({ row: header.number, column, message: "This column is not used" }));
}

/** Reads a switch list as a spreadsheet or a person saved it. A file that cannot be read at all is refused. */
export async function readList(bytes: Buffer, codePage?: string): Promise<SwitchList> {
  if (bytes.length > MAX_IMPORT_BYTES) throw new HttpError(413, IMPORT_TOO_LARGE);
  const { text, warning } = decode(bytes, { codePage, saveAs: '"CSV UTF-8"' });
  const sheet = readSheet(text);
  const { header, places } = sheet;
  const list: SwitchList = { entries: [], errors: [], warnings: unusedColumns(sheet) };
  if (warning) list.warnings.unshift({ row: null, column: null, message: warning });

  for await (const { number: row, cells } of paced(sheet.rows)) {
    if (cells[0]?.startsWith("#")) {
      list.warnings.push({ row, column: null, message: "The row begins with #, and is left out as a comment" });
      continue;
    }
    if (cells.slice(header.cells.length).some(Boolean)) {
      const message = "The row has more cells than the header. Put quotes around a cell that holds the delimiter";
      list.errors.push({ row, column: null, message });
      continue;
    }
    const read = readRow(Object.fromEntries([...places].map(([name, place]) => [name, cells[place]])));
    if (read instanceof Map) {
      for (const [name, message] of read) {
        list.errors.push({ row, column: header.cells[places.get(name) ?? -1] ?? name, message });
      }
    } else list.entries.push({ row, connection: connectionOf(read) });
  }
  return list;
}
