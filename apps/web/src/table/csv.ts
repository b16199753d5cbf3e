import { CSV_OPTIONS } from "@trunkwatch/api/csv";
import type { Cell } from "./columns.ts";

export async function toCsv(cells: Cell[][]): Promise<string> {
  const { stringify } = await import("csv-stringify/browser/esm/sync");
  return stringify(cells, CSV_OPTIONS);
}

export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
