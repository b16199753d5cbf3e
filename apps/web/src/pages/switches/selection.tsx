import { Checkbox } from "@mantine/core";
import type { Column } from "../../table/columns.ts";

interface Selection<Row> {
  /** Null for a row that cannot be selected. */
  nameOf: (row: Row) => string | null;
  isSelected: (row: Row) => boolean;
  onChange: (row: Row, selected: boolean) => void;
}

export function selectColumn<Row>({ nameOf, isSelected, onChange }: Selection<Row>): Column<Row> {
  return {
    key: "selected",
    label: "Select",
    width: 1,
    render: (row) =>
      nameOf(row) !== null && (
        <Checkbox
          size="xs"
          aria-label={`Select ${nameOf(row)}`}
          checked={isSelected(row)}
          onChange={({ currentTarget }) => onChange(row, currentTarget.checked)}
        />
      ),
  };
}
