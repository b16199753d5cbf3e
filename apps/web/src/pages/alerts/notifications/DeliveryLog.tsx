import { Button } from "@mantine/core";
import { type Delivery, deliverySchema } from "@trunkwatch/api/channels";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { capitalize } from "../../../format/words.ts";
import { Needs } from "../../../session/Needs.tsx";
import type { Column } from "../../../table/columns.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Moment } from "../../../ui/Age.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";

const TONES = { sent: "up", waiting: "troubled", refused: "down" } as const;
const STATUS_FILTER = {
  name: "status",
  label: "Status",
  options: Object.keys(TONES).map((value) => ({ value, label: capitalize(value) })),
};

function MessageCell({ delivery }: { delivery: Delivery }): ReactElement {
  const { id, title, recipient, status, error, nextAttemptAt } = delivery;
  const retry = useAction({ run: () => request(`/deliveries/${id}/retry`, { method: "POST" }), topics: ["channels"] });
  return (
    <>
      {title}
      {recipient && <div className={styles.aside}>Copy for {recipient}, whom the mail server deferred</div>}
      {error && (
        <div className={styles.aside}>
          {status === "sent" && !error.startsWith("Sent") && "Sent on retry. Earlier: "}
          {error}.{" "}
          {nextAttemptAt && (
            <>
              Next attempt at <Moment at={nextAttemptAt} />.{" "}
            </>
          )}
          {status !== "sent" && (
            <Needs least="admin">
              <Button variant="subtle" size="compact-xs" loading={retry.isPending} onClick={() => retry.mutate()}>
                Retry now
              </Button>
            </Needs>
          )}
        </div>
      )}
    </>
  );
}

const COLUMNS: Column<Delivery>[] = [
  {
    key: "at",
    label: "Queued",
    secondary: true,
    value: ({ createdAt }) => createdAt,
    render: ({ createdAt }) => <Moment at={createdAt} />,
  },
  {
    key: "status",
    label: "Status",
    value: ({ status }) => status,
    render: ({ status }) => <Mark tone={TONES[status]}>{capitalize(status)}</Mark>,
  },
  { key: "channel", label: "Channel", secondary: true, value: ({ channelName }) => channelName },
  {
    key: "title",
    label: "Message",
    wrap: true,
    value: ({ title }) => title,
    render: (delivery) => <MessageCell delivery={delivery} />,
  },
  { key: "attempts", label: "Attempts", numeric: true, secondary: true, value: ({ attempts }) => attempts },
  {
    key: "sent",
    label: "Sent",
    secondary: true,
    value: ({ sentAt }) => sentAt,
    render: ({ sentAt }) => sentAt && <Moment at={sentAt} />,
  },
];

export function DeliveryLog(): ReactElement {
  return (
    <Panel
      title="Delivery log"
      help="Messages wait here, in order, until the receiver takes them. The log is kept for 30 days."
      flush
    >
      <ServerTable
        label="Deliveries"
        topic="channels"
        path="/deliveries"
        schema={deliverySchema}
        columns={COLUMNS.map((column) => ({ ...column, sortable: false }))}
        filters={[STATUS_FILTER]}
        searchable={false}
        pageSize={25}
        rowKey={({ id }) => id}
        empty={<Empty title="Nothing has been sent yet" />}
      />
    </Panel>
  );
}
