import { Button } from "@mantine/core";
import { listOf } from "@trunkwatch/api";
import { SEVERITIES } from "@trunkwatch/api/alerts";
import { type Channel, channelSchema, channelTestSchema } from "@trunkwatch/api/channels";
import { type ReactElement, useState } from "react";
import { request } from "../../../api/client.ts";
import { useAction, useApi } from "../../../api/queries.ts";
import { formatCount } from "../../../format/quantity.ts";
import { capitalize } from "../../../format/words.ts";
import { useDirectory } from "../../../readings/directory.ts";
import { Needs } from "../../../session/Needs.tsx";
import { useCan } from "../../../session/session.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { DeleteDialog } from "../../../ui/DeleteDialog.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { AlertsFrame, RowMenu } from "../parts.tsx";
import { scopeText } from "../scope-choice.ts";
import { ChannelDialog } from "./ChannelDialog.tsx";
import { DeliveryLog } from "./DeliveryLog.tsx";
import { destinationText } from "./destination-values.ts";
import { HeartbeatPanel } from "./HeartbeatPanel.tsx";

function severitiesText({ severities }: Channel): string {
  const chosen = SEVERITIES.filter((severity) => severities.includes(severity));
  return chosen.length === SEVERITIES.length ? "All" : capitalize(chosen.join(", "));
}

function timingText({ escalateAfterMinutes: delay, reminderMinutes: repeat }: Channel): string {
  const first = delay ? `After ${delay} min unacknowledged` : "At once";
  return repeat ? `${first}, repeats every ${repeat} min` : first;
}

function Status({ enabled, waiting, lastError }: Channel): ReactElement {
  if (lastError && waiting > 0) return <Mark tone="down">Failing, {formatCount(waiting, "message")} waiting</Mark>;
  if (lastError && enabled) return <Mark tone="down">Last message refused</Mark>;
  return enabled ? <Mark tone="up">Enabled</Mark> : <Mark tone="locked">Disabled</Mark>;
}

function Channels({ onEdit }: { onEdit: (channel: Channel) => void }): ReactElement {
  const directory = useDirectory();
  const [doomed, setDoomed] = useState<Channel>();
  const test = useAction({
    async run(channelId: string) {
      const { error } = await request("/channels/test", {
        method: "POST",
        body: { channelId },
        schema: channelTestSchema,
      });
      if (error) throw new Error(error);
    },
    done: "The test message was sent.",
  });
  const columns: Column<Channel>[] = [
    {
      key: "name",
      label: "Channel",
      value: ({ name }) => name,
      wrap: true,
      render: (channel) => (
        <>
          {channel.name}
          <div className={styles.aside}>{destinationText(channel.destination)}</div>
        </>
      ),
    },
    { key: "status", label: "Status", render: (channel) => <Status {...channel} /> },
    { key: "severities", label: "Severities", secondary: true, value: severitiesText },
    { key: "scope", label: "Scope", wrap: true, secondary: true, value: ({ scope }) => scopeText(scope, directory) },
    {
      key: "timing",
      label: "Timing",
      wrap: true,
      secondary: true,
      value: timingText,
    },
    {
      key: "test",
      label: "Test",
      width: 1,
      secondary: true,
      render: ({ id }) => (
        <Button
          variant="default"
          size="compact-xs"
          loading={test.isPending && test.variables === id}
          onClick={() => test.mutate(id)}
        >
          Send a test
        </Button>
      ),
    },
    {
      key: "actions",
      label: "More",
      width: 1,
      render: (channel) => (
        <RowMenu
          name={channel.name}
          least="admin"
          items={{ Edit: () => onEdit(channel), Delete: () => setDoomed(channel) }}
        />
      ),
    },
  ];
  return (
    <Panel title="Channels" flush>
      <Loaded query={useApi("channels", "/channels", listOf(channelSchema))}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="Nobody is notified yet">
              Add a channel: e-mail, Slack, webhook, Alertmanager, syslog or SNMP trap. Its first message lists the
              incidents that are already open.
            </Empty>
          ) : (
            <LocalTable
              searchable={false}
              urlPrefix="channels."
              label="Channels"
              rows={items}
              columns={columns}
              rowKey={({ id }) => id}
            />
          )
        }
      </Loaded>
      {doomed && (
        <DeleteDialog
          name={doomed.name}
          path={`/channels/${doomed.id}`}
          topics={["channels", "alerts"]}
          onClose={() => setDoomed(undefined)}
        >
          Its log and queued messages are deleted too, and it gets no recovery for the alerts that are still open. To
          let those finish, disable it instead.
        </DeleteDialog>
      )}
    </Panel>
  );
}

export function NotificationsPage(): ReactElement {
  const [editing, setEditing] = useState<Channel | "new">();
  const add = (
    <Needs least="admin">
      <Button onClick={() => setEditing("new")}>Add a channel</Button>
    </Needs>
  );
  return (
    <AlertsFrame actions={add}>
      {useCan("admin") && (
        <>
          <Channels onEdit={setEditing} />
          <HeartbeatPanel />
        </>
      )}
      <DeliveryLog />
      {editing && (
        <ChannelDialog stored={editing === "new" ? undefined : editing} onClose={() => setEditing(undefined)} />
      )}
    </AlertsFrame>
  );
}
