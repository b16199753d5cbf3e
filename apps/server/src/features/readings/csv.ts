import type { Row } from "@trunkwatch/api";
import type { CsvCell } from "@trunkwatch/api/csv";
import { KINDS, type KindId, valueAt } from "@trunkwatch/passport/kinds";

export function cellOf(value: unknown): CsvCell {
  if (Array.isArray(value))
    return value.map((member) => (member && typeof member === "object" ? JSON.stringify(member) : member)).join(", ");
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : null;
}

export function* csvRows(kind: KindId, rows: readonly Row[]): Generator<CsvCell[]> {
  const { fields } = KINDS[kind];
  const headers = fields.map(({ label, unit, section }) => {
    const name = fields.filter((other) => other.label === label).length > 1 ? `${section}: ${label}` : label;
    return unit ? `${name} (${unit})` : name;
  });
  yield ["Switch", "Name", "Label", "Note", ...headers, "Reasons", "Since", "Stale", "Read at"];
  for (const row of rows) {
    const values = fields.map(({ key }) => cellOf(valueAt(row, key)));
    yield [
      row.switchName,
      row.name,
      row.label,
      row.note,
      ...values,
      row.reasons.join("; "),
      row.since,
      row.stale,
      row.readAt,
    ];
  }
}
