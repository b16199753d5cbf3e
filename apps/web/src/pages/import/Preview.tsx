import { Button } from "@mantine/core";
import type { ImportedSwitch, ImportRemark, ImportResult } from "@trunkwatch/api/import";
import type { ReactElement } from "react";
import { formatNumber } from "../../format/quantity.ts";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Notice } from "../../ui/states.tsx";

type Remark = ImportRemark & { level: "Error" | "Note" };

const REMARK_COLUMNS: Column<Remark>[] = [
  { key: "row", label: "Row", numeric: true, width: 48, value: ({ row }) => row },
  {
    key: "level",
    label: "Kind",
    value: ({ level }) => level,
    render: ({ level }) => (level === "Error" ? <Mark tone="down">{level}</Mark> : level),
  },
  { key: "column", label: "Column", value: ({ column }) => column },
  { key: "message", label: "Message", wrap: true, value: ({ message }) => message },
];

function outcomeOf({ status, paused }: ImportedSwitch): string {
  if (status === "existing") return "Already there";
  return paused ? "New, paused" : "New";
}

const SWITCH_COLUMNS: Column<ImportedSwitch>[] = [
  { key: "row", label: "Row", numeric: true, width: 48, value: ({ row }) => row },
  { key: "status", label: "Status", value: outcomeOf },
  { key: "name", label: "Name", value: ({ name }) => name },
  { key: "host", label: "Host", value: ({ host }) => host },
  { key: "port", label: "Port", numeric: true, secondary: true, value: ({ port }) => port, render: ({ port }) => port },
  { key: "version", label: "SNMP version", secondary: true, value: ({ version }) => version },
  { key: "tags", label: "Tags", secondary: true, value: ({ tags }) => tags.join(", ") },
  { key: "poll", label: "Poll every", unit: "s", numeric: true, secondary: true, value: (item) => item.pollSeconds },
];

export function switchesInWords(count: number): string {
  return `${formatNumber(count)} ${count === 1 ? "switch" : "switches"}`;
}

interface PreviewProps {
  result: ImportResult;
  importing: boolean;
  onImport: () => void;
}

export function Preview({ result: { switches, errors, warnings }, importing, onImport }: PreviewProps): ReactElement {
  const fresh = switches.filter(({ status }) => status === "new").length;
  const existing = switches.length - fresh;
  const faulty = new Set(errors.map(({ row }) => row)).size;
  const remarks = [
    ...errors.map((remark): Remark => ({ ...remark, level: "Error" })),
    ...warnings.map((remark): Remark => ({ ...remark, level: "Note" })),
  ];
  return (
    <>
      <div role="status">
        <Notice
          tone={faulty > 0 ? "troubled" : "up"}
          title={fresh > 0 ? `${switchesInWords(fresh)} to add.` : "Nothing to add."}
          action={
            fresh > 0 && (
              <Button loading={importing} onClick={onImport}>
                Add {switchesInWords(fresh)}
              </Button>
            )
          }
        >
          {existing > 0 && `${formatNumber(existing)} already there will not be changed. `}
          {faulty > 0 &&
            `${formatNumber(faulty)} ${faulty === 1 ? "row" : "rows"} with errors will be left out. You can mend the file and import it again: no switch is added twice.`}
        </Notice>
      </div>
      {remarks.length > 0 && (
        <Panel title="Errors and notes" flush>
          <LocalTable
            label="Errors and notes"
            urlPrefix="notes"
            pageSize={20}
            rows={remarks}
            columns={REMARK_COLUMNS}
            rowKey={(_, index) => String(index)}
          />
        </Panel>
      )}
      {switches.length > 0 && (
        <Panel title="Switches in the file" flush>
          <LocalTable
            label="Switches in the file"
            rows={switches}
            columns={SWITCH_COLUMNS}
            rowKey={({ row }) => String(row)}
          />
        </Panel>
      )}
    </>
  );
}
