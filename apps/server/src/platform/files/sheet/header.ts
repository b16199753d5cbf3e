export interface SheetRow {
  /** Counted from 1 at the top, with title and empty rows. */
  number: number;
  cells: string[];
}

/** What one kind of import expects of a sheet. */
export interface SheetFormat<Column extends string> {
  /**
   * Each column's headers, without case, spaces or punctuation, the likeliest first and separated by spaces.
   * A header goes to the first column that wants it.
   */
  headers: Record<Column, string>;
  /** The row that has this column is the header. */
  keyColumn: Column;
  /** What to tell a user whose file has no such row. */
  headerAdvice: string;
  maxRows: number;
}

export interface Header<Column extends string> extends SheetRow {
  places: Map<Column, number>;
  /** How many rows that hold anything come before it. */
  rowsAbove: number;
}

export const HEADER_SEARCH_ROWS = 50;

export function plainHeader(header: string): string {
  return header
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
}

function locateColumns<Column extends string>(cells: string[], { headers }: SheetFormat<Column>): Map<Column, number> {
  const untaken: (string | null)[] = cells.map(plainHeader);
  const places = new Map<Column, number>();
  for (const name of Object.keys(headers) as Column[]) {
    const header = headers[name].split(" ").find((candidate) => untaken.includes(candidate));
    if (!header) continue;
    const place = untaken.indexOf(header);
    places.set(name, place);
    untaken[place] = null;
  }
  return places;
}

/** The header is the row that names the most columns. Each table is a worksheet, or a text split by one delimiter. */
export function findHeader<Column extends string, Table extends { rows: readonly SheetRow[] }>(
  tables: readonly Table[],
  format: SheetFormat<Column>,
): { header: Header<Column>; table: Table } | undefined {
  const candidates = tables.flatMap((table) =>
    table.rows
      .slice(0, HEADER_SEARCH_ROWS)
      .map((row, rowsAbove) => ({ table, header: { ...row, rowsAbove, places: locateColumns(row.cells, format) } })),
  );
  return candidates
    .filter(({ header }) => header.places.has(format.keyColumn))
    .sort((a, b) => b.header.places.size - a.header.places.size)[0];
}
