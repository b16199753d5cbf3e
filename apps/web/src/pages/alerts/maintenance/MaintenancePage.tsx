import { Button } from "@mantine/core";
import { listOf, MAX_PAGE_SIZE } from "@trunkwatch/api";
import { durationText } from "@trunkwatch/api/duration";
import { type Maintenance, maintenanceSchema, type Schedule, WEEKDAYS } from "@trunkwatch/api/maintenance";
import { type ReactElement, useState } from "react";
import { request } from "../../../api/client.ts";
import { useAction, useApi } from "../../../api/queries.ts";
import { formatMoment } from "../../../format/time.ts";
import { capitalize } from "../../../format/words.ts";
import { serverNow } from "../../../live/store.ts";
import { useDirectory } from "../../../readings/directory.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Needs } from "../../../session/Needs.tsx";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { DeleteDialog } from "../../../ui/DeleteDialog.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { AlertsFrame, RowMenu } from "../parts.tsx";
import { scopeFromUrl, scopeText } from "../scope-choice.ts";
import { WindowDialog } from "./WindowDialog.tsx";

function scheduleText(schedule: Schedule): string {
  if (schedule.type === "once") return `${formatMoment(schedule.startsAt)} to ${formatMoment(schedule.endsAt)}`;
  const days = WEEKDAYS.filter((day) => schedule.days.includes(day)).map(capitalize);
  return `Every ${days.join(", ")} at ${schedule.startTime} ${schedule.timeZone}, for ${durationText(schedule.durationMinutes * 60)}`;
}

function statusText({ active, period }: Maintenance): string {
  if (!period) return "Over";
  return active ? `Muting until ${formatMoment(period.endsAt)}` : `Starts ${formatMoment(period.startsAt)}`;
}

export function MaintenancePage(): ReactElement {
  const directory = useDirectory();
  const [url, setUrl] = useUrlState();
  // A link from a switch or a component opens the form for it.
  const [editing, setEditing] = useState<Maintenance | "new" | undefined>(url.switchId ? "new" : undefined);
  const [doomed, setDoomed] = useState<Maintenance>();
  const query = useApi("maintenance", "/maintenance-windows", listOf(maintenanceSchema), {
    params: { limit: MAX_PAGE_SIZE },
  });
  const endNow = useAction({
    run({ id, name, scope, note, schedule }: Maintenance) {
      const body = { name, scope, note, schedule: { ...schedule, endsAt: new Date(serverNow()).toISOString() } };
      return request(`/maintenance-windows/${id}`, { method: "PUT", body });
    },
    topics: ["maintenance", "alerts"],
  });

  const columns: Column<Maintenance>[] = [
    {
      key: "name",
      label: "Maintenance",
      wrap: true,
      value: ({ name }) => name,
      render: ({ name, note }) => (
        <>
          {name}
          <div className={styles.aside}>{note}</div>
        </>
      ),
    },
    {
      key: "status",
      label: "Status",
      sortable: false,
      value: statusText,
      render: (window) => (window.active ? <Mark tone="locked">{statusText(window)}</Mark> : statusText(window)),
    },
    { key: "scope", label: "Mutes", wrap: true, secondary: true, value: ({ scope }) => scopeText(scope, directory) },
    {
      key: "when",
      label: "When",
      wrap: true,
      secondary: true,
      sortable: false,
      value: ({ schedule }) => scheduleText(schedule),
    },
    { key: "by", label: "Planned by", secondary: true, value: ({ createdBy }) => createdBy },
    {
      key: "actions",
      label: "More",
      width: 1,
      render: (window) => (
        <RowMenu
          name={window.name}
          least="operator"
          items={{
            Edit: () => setEditing(window),
            "End now": window.active && window.schedule.type === "once" && (() => endNow.mutate(window)),
            Delete: () => setDoomed(window),
          }}
        />
      ),
    },
  ];
  const plan = (
    <Needs least="operator">
      <Button onClick={() => setEditing("new")}>Plan maintenance</Button>
    </Needs>
  );
  function close(): void {
    setEditing(undefined);
    setUrl({ switchId: undefined, component: undefined });
  }

  return (
    <AlertsFrame actions={plan}>
      <Panel flush>
        <Loaded query={query}>
          {({ items }) => (
            <LocalTable
              label="Maintenance windows"
              rows={items}
              columns={columns}
              rowKey={({ id }) => id}
              isStale={({ period }) => !period}
              empty={
                <Empty title="No maintenance is planned">
                  During a window, alerts in its scope still show, marked as muted, but nobody is notified.
                </Empty>
              }
            />
          )}
        </Loaded>
      </Panel>
      {editing && (
        <WindowDialog stored={editing === "new" ? undefined : editing} scope={scopeFromUrl(url)} onClose={close} />
      )}
      {doomed && (
        <DeleteDialog
          name={doomed.name}
          path={`/maintenance-windows/${doomed.id}`}
          topics={["maintenance", "alerts"]}
          onClose={() => setDoomed(undefined)}
        >
          Alerts that it mutes now will be notified.
        </DeleteDialog>
      )}
    </AlertsFrame>
  );
}
