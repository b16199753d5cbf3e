import { type AuditEntry, auditEntrySchema } from "@trunkwatch/api/audit";
import type { ReactElement } from "react";
import { PageNeeds } from "../../session/Needs.tsx";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import { Moment } from "../../ui/Age.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";

function What({ action, subject, details, request }: AuditEntry): ReactElement {
  return (
    <div style={{ overflowWrap: "anywhere" }}>
      <span title={request ?? undefined}>{action}</span>
      {subject && (
        <>
          : <strong>{subject}</strong>
        </>
      )}
      {details && <div className="muted">{details}</div>}
    </div>
  );
}

const COLUMNS: readonly Column<AuditEntry>[] = [
  { key: "at", label: "Time", render: ({ at }) => <Moment at={at} /> },
  { key: "actor", label: "Who", sortable: false, value: ({ actor }) => actor },
  { key: "address", label: "From", sortable: false, secondary: true, value: ({ address }) => address },
  { key: "action", label: "What", wrap: true, width: "65%", render: (entry) => <What {...entry} /> },
];

export function AuditPage(): ReactElement {
  return (
    <PageNeeds least="admin">
      <Page title="Audit log" description="Every change and sign-in, newest first.">
        <Panel flush>
          <ServerTable
            label="Audit log"
            topic="audit"
            path="/audit-log"
            schema={auditEntrySchema}
            columns={COLUMNS}
            rowKey={({ id }) => id}
            empty={<Empty title="Nothing has been changed yet" />}
            serverCsv
          />
        </Panel>
      </Page>
    </PageNeeds>
  );
}
