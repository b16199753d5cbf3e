import type { Remarks } from "@trunkwatch/api/import";
import { type Connection, connectionOf } from "../../network/switches/store.ts";
import { inRowOrder, readSheet } from "../../platform/files/sheet/index.ts";
import { HttpError } from "../../platform/http/errors.ts";
import { paced } from "../../platform/runtime/paced.ts";
import { SWITCH_LIST } from "./columns.ts";
import { readRow } from "./row.ts";

export interface SwitchList extends Remarks {
  entries: { row: number; connection: Connection }[];
}

export async function readList(bytes: Buffer, codePage?: string): Promise<SwitchList> {
  const { headerRow, headings, records, errors, warnings } = await readSheet(bytes, SWITCH_LIST, codePage);
  if (!headings.has("community") && !headings.has("user")) {
    throw new HttpError(400, `The header in row ${headerRow} needs a column "community", or "user" for SNMPv3.`);
  }
  const entries: SwitchList["entries"] = [];
  for await (const { row, cells } of paced(records)) {
    const read = readRow(cells);
    if (read instanceof Map) {
      for (const [name, message] of read) errors.push({ row, column: headings.get(name) ?? name, message });
    } else entries.push({ row, connection: connectionOf(read) });
  }
  return { entries, ...inRowOrder({ errors, warnings }) };
}
