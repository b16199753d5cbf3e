import { Button } from "@mantine/core";
import { useNavigate } from "@tanstack/react-router";
import { SWITCH_DEFAULTS } from "@trunkwatch/api";
import { type ImportedSwitch, type ImportResult, importResultSchema, MAX_IMPORT_ROWS } from "@trunkwatch/api/import";
import type { ReactElement } from "react";
import { apiUrl } from "../../api/client.ts";
import { formatNumber } from "../../format/quantity.ts";
import { PageNeeds } from "../../session/Needs.tsx";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { countSwitches, SWITCH_TOPICS, SWITCHES_PAGE } from "../switches/parts.tsx";
import { ColumnGuide } from "./ColumnGuide.tsx";
import { ImportFlow, type ImportSummary } from "./ImportFlow.tsx";
import { ROW_COLUMN } from "./RemarksPanel.tsx";

const { port, pollSeconds, timeoutMs, retries } = SWITCH_DEFAULTS;
const GUIDE = {
  Host: "Required. An IP address or a host name.",
  Community: "Required, except for SNMPv3. The read community. It is stored encrypted.",
  Name: "Shown in place of the node's own name.",
  Port: `${port} if empty.`,
  Version: "1, 2c or 3. If empty, v2c is tried and then v1.",
  Tags: "Such as a region. Separate several with commas.",
  "Poll interval": `${pollSeconds} s if empty.`,
  Timeout: `${timeoutMs} ms if empty.`,
  Retries: `${retries} if empty.`,
  User: "For SNMPv3, with Auth protocol, Auth key, Privacy protocol, Privacy key and Context as needed.",
  "Trap community": "If traps carry another community.",
  Paused: "Yes adds the switch without polling it.",
};

function outcomeOf({ status, paused }: ImportedSwitch): string {
  if (status === "existing") return "Already added";
  return paused ? "New, paused" : "New";
}

const COLUMNS: Column<ImportedSwitch>[] = [
  ROW_COLUMN,
  { key: "status", label: "Status", value: outcomeOf },
  { key: "name", label: "Name", value: ({ name }) => name },
  { key: "host", label: "Host", value: ({ host }) => host },
  { key: "port", label: "Port", numeric: true, secondary: true, value: ({ port }) => port, render: ({ port }) => port },
  { key: "version", label: "SNMP version", secondary: true, value: ({ version }) => version },
  { key: "tags", label: "Tags", secondary: true, value: ({ tags }) => tags.join(", ") },
  { key: "poll", label: "Poll interval", unit: "s", numeric: true, secondary: true, value: (item) => item.pollSeconds },
];

function summarize({ switches }: ImportResult): ImportSummary {
  const fresh = switches.filter(({ status }) => status === "new").length;
  const existing = switches.length - fresh;
  const detail = existing > 0 ? `${formatNumber(existing)} already added will not be changed.` : undefined;
  if (fresh === 0) return { title: "Nothing to add.", detail };
  return { title: `${countSwitches(fresh)} to add.`, detail, action: `Add ${countSwitches(fresh)}` };
}

export function ImportSwitchesPage(): ReactElement {
  const navigate = useNavigate();
  return (
    <PageNeeds least="admin">
      <Page
        title="Import switches"
        description="From an Excel (.xlsx) or CSV file. You see a preview before anything is added."
        parents={[SWITCHES_PAGE]}
        actions={
          <Button component="a" href={apiUrl("/switches/template.csv")} download variant="default">
            Download a template
          </Button>
        }
      >
        <ImportFlow
          path="/switches/import"
          schema={importResultSchema}
          maxRows={MAX_IMPORT_ROWS}
          guide={<ColumnGuide columns={GUIDE} examples="“IP Address” and “SNMP Version”" />}
          summarize={summarize}
          topics={SWITCH_TOPICS}
          done={({ added }) => `Added ${countSwitches(added)}`}
          onSuccess={() => void navigate(SWITCHES_PAGE.link)}
        >
          {({ switches }) =>
            switches.length > 0 && (
              <Panel title="Switches in the file" flush>
                <LocalTable
                  label="Switches in the file"
                  rows={switches}
                  columns={COLUMNS}
                  rowKey={({ row }) => String(row)}
                />
              </Panel>
            )
          }
        </ImportFlow>
      </Page>
    </PageNeeds>
  );
}
