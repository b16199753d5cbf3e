import { Button, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type Heartbeat, heartbeatSchema } from "@trunkwatch/api/channels";
import { type ReactElement, useState } from "react";
import { request } from "../../../api/client.ts";
import { useAction, useApi } from "../../../api/queries.ts";
import { Age } from "../../../ui/Age.tsx";
import { DeleteDialog } from "../../../ui/DeleteDialog.tsx";
import { Facts } from "../../../ui/Facts.tsx";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { NumberField, type NumberText } from "../../../ui/NumberField.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Loaded } from "../../../ui/states.tsx";

const PATH = "/channels/heartbeat";
const PURPOSE =
  "Trunkwatch calls your watchdog's URL for as long as polling and notifications work. When the calls stop, the watchdog tells you.";

function HeartbeatDialog({ stored, onClose }: { stored: Heartbeat; onClose: () => void }): ReactElement {
  const form = useForm({ initialValues: { url: "", everySeconds: (stored.everySeconds ?? 60) as NumberText } });
  const save = useAction({
    run: ({ url, everySeconds }: typeof form.values) =>
      request(PATH, { method: "PUT", body: { url: url.trim() || undefined, everySeconds } }),
    topics: ["channels"],
    onSuccess: onClose,
    form,
  });
  return (
    <FormDialog
      title="Heartbeat"
      verb="Save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      <TextInput
        label="URL"
        type="url"
        autoComplete="off"
        data-autofocus
        placeholder={stored.origin ? `${stored.origin}/… Type to replace it` : "https://"}
        description="Called with GET. It is stored encrypted and not shown again."
        {...form.getInputProps("url")}
      />
      <NumberField
        label="Interval"
        unit="s"
        whole
        description="Let the watchdog wait for three of these."
        {...form.getInputProps("everySeconds")}
      />
    </FormDialog>
  );
}

function HeartbeatFacts({ origin, everySeconds, lastCalledAt, problem }: Heartbeat): ReactElement {
  const working = lastCalledAt ? <Mark tone="up">Working</Mark> : <Mark tone="unknown">Not called yet</Mark>;
  return (
    <Facts
      facts={[
        { label: "Status", value: problem ? <Mark tone="down">Stopped</Mark> : working, note: problem },
        { label: "Watchdog", value: `${origin}, every ${everySeconds} s` },
        { label: "Last call", value: lastCalledAt ? <Age since={lastCalledAt} ago /> : "Never" },
      ]}
    />
  );
}

export function HeartbeatPanel(): ReactElement {
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const query = useApi("channels", PATH, heartbeatSchema);
  const isSet = Boolean(query.data?.origin);
  const close = (): void => setDialog(undefined);
  const actions = query.data && (
    <>
      <Button variant="default" size="compact-xs" onClick={() => setDialog("edit")}>
        {isSet ? "Edit" : "Set up"}
      </Button>
      {isSet && (
        <Button variant="default" size="compact-xs" onClick={() => setDialog("delete")}>
          Delete
        </Button>
      )}
    </>
  );
  return (
    <Panel title="Heartbeat" help={isSet ? PURPOSE : undefined} actions={actions}>
      <Loaded query={query}>
        {(heartbeat) => (
          <>
            {isSet ? <HeartbeatFacts {...heartbeat} /> : <span className="muted">Not set up. {PURPOSE}</span>}
            {dialog === "edit" && <HeartbeatDialog stored={heartbeat} onClose={close} />}
          </>
        )}
      </Loaded>
      {dialog === "delete" && (
        <DeleteDialog name="the heartbeat" path={PATH} topics={["channels"]} onClose={close}>
          The calls stop, so turn off the watchdog first or it will raise its alarm.
        </DeleteDialog>
      )}
    </Panel>
  );
}
