export type CsvCell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Numbers, negative ones too, stay numbers. */
function escapeFormula(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** csv-stringify's options for every export, from the server or from a page. */
export const CSV_OPTIONS = {
  // Tells Excel that this is UTF-8.
  bom: true,
  record_delimiter: "windows",
  // A spreadsheet that splits on semicolons or tabs would otherwise find a new cell inside a text.
  quoted_match: /[;\t\r\n]/,
  cast: { string: escapeFormula, boolean: String },
} as const;
