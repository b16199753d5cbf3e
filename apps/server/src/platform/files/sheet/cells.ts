/** Drops padding, the invisible characters of pasted text, and the `="007"` that keeps Excel from making a number. */
export function cleanCell(cell: string): string {
  const text = cell.replace(/[\0\u200b\u200e\u200f\u2060\ufeff]/g, "").trim();
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Our own exports put an apostrophe before text that looks like a formula. */
export function plainText(cell: string): string {
  return cell.replace(/^'(?=[=+\-@＝＋－＠])/, "").normalize("NFC");
}

/** Whether this is what a spreadsheet leaves of a failed formula, or of text that it took for a long number. */
export function isMangled(cell: string): boolean {
  return /^(#(NAME\?|VALUE!|REF!|N\/A|DIV\/0!|NUM!|NULL!|SPILL!)|\d([.,]\d+)?E\+\d+)$/.test(cell);
}

export const MANGLED_ADVICE = "The spreadsheet has changed this. Format the cell as text";
