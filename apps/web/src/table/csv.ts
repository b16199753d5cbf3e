import type { Cell } from "./columns.ts";

/** Text that a spreadsheet would run as a formula gets a leading apostrophe; negative numbers stay numbers. */
export async function toCsv(cells: Cell[][]): Promise<string> {
  const { stringify } = await import("csv-stringify/browser/esm/sync");
  return stringify(cells, {
    bom: true,
    record_delimiter: "windows",
    // A spreadsheet that splits on semicolons or tabs would otherwise find a new cell inside a text.
    quoted_match: /[;\t\r\n]/,
    escape_formulas: true,
    cast: { number: (value) => ({ value: String(value), escape_formulas: false }), boolean: String },
  });
}

export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
