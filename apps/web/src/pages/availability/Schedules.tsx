import { Button, Select, TagsInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { Link } from "@tanstack/react-router";
import { listOf } from "@trunkwatch/api";
import {
  type ReportQuery,
  type ReportSchedule,
  reportScheduleSchema,
  reportScopeText,
} from "@trunkwatch/api/availability";
import { type Channel, channelSchema } from "@trunkwatch/api/channels";
import { type ReactElement, useState } from "react";
import { alertsLink } from "../../alerts/links.ts";
import { request } from "../../api/client.ts";
import { useAction, useApi } from "../../api/queries.ts";
import { capitalize } from "../../format/words.ts";
import { zoneNames } from "../../format/zone-names.ts";
import type { Column } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { Moment } from "../../ui/Age.tsx";
import { DeleteDialog } from "../../ui/DeleteDialog.tsx";
import { FormDialog } from "../../ui/FormDialog.tsx";
import { ToneIcon } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { RowMenu } from "../alerts/parts.tsx";

interface ScheduleDialogProps {
  query: ReportQuery;
  channels: readonly Channel[];
  onClose: () => void;
}

function ScheduleDialog({ query, channels, onClose }: ScheduleDialogProps): ReactElement {
  const { timeZone, tag, customer } = query;
  const form = useForm({ initialValues: { channelId: channels[0]?.id ?? "", to: [] as string[], timeZone } });
  const save = useAction({
    run: (values: typeof form.values) =>
      request("/report-schedules", { method: "POST", body: { ...values, tag, customer } }),
    topics: ["availability"],
    onSuccess: onClose,
    form,
  });
  const [, addressError] = Object.entries(form.errors).find(([field]) => /^to\b/.test(field)) ?? [];
  return (
    <FormDialog
      title={`Mail each month: ${reportScopeText(query)}`}
      verb="Save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      <Select
        label="E-mail channel"
        description="Its mail server sends the report."
        allowDeselect={false}
        data={channels.map(({ id, name }) => ({ value: id, label: name }))}
        {...form.getInputProps("channelId")}
      />
      <TagsInput
        label="To"
        description="Leave empty for the channel's own recipients."
        splitChars={[",", ";", " "]}
        data-autofocus
        {...form.getInputProps("to")}
        error={addressError}
      />
      <Select
        label="Time zone"
        description="The report is mailed when the month ends there."
        searchable
        allowDeselect={false}
        data={zoneNames(timeZone)}
        {...form.getInputProps("timeZone")}
      />
    </FormDialog>
  );
}

/** For admins: the reports that are mailed each month. */
export function Schedules({ query }: { query: ReportQuery }): ReactElement {
  const [adding, setAdding] = useState(false);
  const [doomed, setDoomed] = useState<ReportSchedule>();
  const schedules = useApi("availability", "/report-schedules", listOf(reportScheduleSchema));
  const allChannels = useApi("channels", "/channels", listOf(channelSchema)).data?.items;
  const channels = allChannels?.filter(({ destination }) => destination.type === "email");
  const send = useAction({
    async run({ id }: ReportSchedule) {
      const { error } = await request(`/report-schedules/${id}/send`, { method: "POST", schema: reportScheduleSchema });
      if (error) throw new Error(error);
    },
    topics: ["availability"],
    done: "Mailed last month's report",
  });
  const channelName = (id: string): string =>
    channels ? (channels.find((channel) => channel.id === id)?.name ?? "A deleted channel") : "";
  const columns: Column<ReportSchedule>[] = [
    { key: "scope", label: "Report", wrap: true, value: (schedule) => capitalize(reportScopeText(schedule)) },
    { key: "to", label: "To", wrap: true, value: ({ to, channelId }) => to.join(", ") || channelName(channelId) },
    {
      key: "next",
      label: "Next",
      secondary: true,
      value: ({ nextMonth, timeZone }) => `When ${nextMonth} ends (${timeZone})`,
    },
    {
      key: "sent",
      label: "Last sent",
      wrap: true,
      render: ({ sentAt, error }) => (
        <>
          {sentAt ? <Moment at={sentAt} /> : "Never"}
          {error && (
            <div>
              <ToneIcon tone="troubled" /> {error}
            </div>
          )}
        </>
      ),
    },
    {
      key: "actions",
      label: "More",
      width: 1,
      render: (schedule) => (
        <RowMenu
          name={reportScopeText(schedule)}
          least="admin"
          items={{ "Send last month now": () => send.mutate(schedule), Delete: () => setDoomed(schedule) }}
        />
      ),
    },
  ];
  return (
    <div data-no-print>
      <Panel
        title="Mailed each month"
        actions={
          <Button variant="default" disabled={!channels?.length} onClick={() => setAdding(true)}>
            Schedule this report
          </Button>
        }
        flush
      >
        <Loaded query={schedules} height={80}>
          {({ items }) =>
            items.length > 0 ? (
              <Table label="Report schedules" columns={columns} rows={items} rowKey={({ id }) => id} />
            ) : (
              <Empty title="No report is scheduled">
                {channels?.length === 0 && (
                  <>
                    First add an e-mail channel under <Link {...alertsLink("/notifications")}>Notifications</Link>.
                  </>
                )}
              </Empty>
            )
          }
        </Loaded>
      </Panel>
      {adding && <ScheduleDialog query={query} channels={channels ?? []} onClose={() => setAdding(false)} />}
      {doomed && (
        <DeleteDialog
          name={`the schedule for ${reportScopeText(doomed)}`}
          path={`/report-schedules/${doomed.id}`}
          topics={["availability"]}
          onClose={() => setDoomed(undefined)}
        >
          The report will no longer be mailed. Its figures are kept.
        </DeleteDialog>
      )}
    </div>
  );
}
