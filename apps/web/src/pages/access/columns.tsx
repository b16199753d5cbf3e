import { Button, Group } from "@mantine/core";
import type { Issued, Role } from "@trunkwatch/api/access";
import { capitalize } from "../../format/words.ts";
import type { Column } from "../../table/columns.ts";
import { Age, Moment } from "../../ui/Age.tsx";

export const nameColumn: Column<{ name: string }> = {
  key: "name",
  label: "Name",
  wrap: true,
  value: ({ name }) => name,
};
export const roleColumn: Column<{ role: Role }> = { key: "role", label: "Role", value: ({ role }) => capitalize(role) };

export const createdColumn: Column<{ createdAt: string }> = {
  key: "createdAt",
  label: "Created",
  secondary: true,
  value: ({ createdAt }) => createdAt,
  render: ({ createdAt }) => <Moment at={createdAt} />,
};

export function lastTimeColumn<Row>(label: string, timeOf: (row: Row) => string | null): Column<Row> {
  return {
    key: "last",
    label,
    secondary: true,
    value: timeOf,
    render: (row) => (timeOf(row) ? <Age since={timeOf(row)} ago /> : <span className="muted">Never</span>),
  };
}

export const issuedColumns: readonly Column<Issued>[] = [
  { ...lastTimeColumn("Last used", ({ lastUsedAt }: Issued) => lastUsedAt), help: "Noted every five minutes." },
  createdColumn,
  { key: "createdBy", label: "Created by", secondary: true, value: ({ createdBy }) => createdBy },
];

/** A button for each verb. */
export function actionsColumn<Row extends { name: string }>(
  actions: Record<string, (row: Row) => void>,
  applies: (verb: string, row: Row) => boolean = () => true,
): Column<Row> {
  return {
    key: "actions",
    label: "Actions",
    numeric: true,
    render: (row) => (
      <Group gap={6} justify="flex-end" wrap="nowrap">
        {Object.entries(actions)
          .filter(([verb]) => applies(verb, row))
          .map(([verb, act]) => (
            <Button
              key={verb}
              size="compact-xs"
              variant="default"
              aria-label={`${verb} ${row.name}`}
              onClick={() => act(row)}
            >
              {verb}
            </Button>
          ))}
      </Group>
    ),
  };
}
