import { Button, Checkbox, Group, Select, Switch, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type Channel, channelTestSchema } from "@trunkwatch/api/channels";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { NumberField } from "../../../ui/NumberField.tsx";
import { Notice } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { SEVERITY_OPTIONS } from "../parts.tsx";
import { ScopeField } from "../ScopeField.tsx";
import { DestinationFields } from "./DestinationFields.tsx";
import { CHANNEL_KINDS, destinationOf } from "./destination-values.ts";
import { type ChannelValues, channelErrors, initialValues, toBody } from "./form-values.ts";

const KIND_OPTIONS = Object.entries(CHANNEL_KINDS).map(([value, label]) => ({ value, label }));

export function ChannelDialog({ stored, onClose }: { stored: Channel | undefined; onClose: () => void }): ReactElement {
  const form = useForm<ChannelValues>({ initialValues: initialValues(stored), validate: channelErrors });
  const save = useAction({
    run: (values: ChannelValues) =>
      request(`/channels${stored ? `/${stored.id}` : ""}`, { method: stored ? "PUT" : "POST", body: toBody(values) }),
    topics: ["channels", "alerts"],
    onSuccess: onClose,
    form,
  });
  const test = useAction({
    run: (destination: unknown) =>
      request("/channels/test", {
        method: "POST",
        body: { channelId: stored?.id, destination },
        schema: channelTestSchema,
      }),
    form,
  });
  const { kind, scope, destination } = form.values;
  const isUnconfirmed =
    (kind === "syslog" && destination.protocol === "udp") || (kind === "snmpTrap" && !destination.inform);
  // A result says nothing about settings that have been changed since.
  const result =
    JSON.stringify(test.variables) === JSON.stringify(destinationOf(kind, destination)) ? test.data : undefined;
  return (
    <FormDialog
      size="lg"
      title={stored ? `Edit ${stored.name}` : "Add a channel"}
      verb="Save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
      extraAction={
        <Button
          variant="default"
          loading={test.isPending}
          onClick={() => form.onSubmit((values) => test.mutate(destinationOf(values.kind, values.destination)))()}
        >
          Send a test
        </Button>
      }
    >
      <div className={styles.fields}>
        <Select label="Type" allowDeselect={false} data={KIND_OPTIONS} {...form.getInputProps("kind")} />
        <TextInput
          label="Name"
          placeholder={CHANNEL_KINDS[kind]}
          maxLength={100}
          data-autofocus
          {...form.getInputProps("name")}
        />
      </div>
      <DestinationFields form={form} stored={stored?.destination} />
      <Checkbox.Group label="Severities" {...form.getInputProps("severities")}>
        <Group gap="md" my={4}>
          {SEVERITY_OPTIONS.map((option) => (
            <Checkbox key={option.value} size="xs" {...option} />
          ))}
        </Group>
      </Checkbox.Group>
      <ScopeField
        label="Scope"
        value={scope}
        error={form.errors.scope}
        onChange={(choice) => form.setFieldValue("scope", choice)}
      />
      <div className={styles.fields}>
        <NumberField
          label="Group wait"
          unit="s"
          whole
          description="Changes this close share a message."
          {...form.getInputProps("groupSeconds")}
        />
        {kind !== "alertmanager" && (
          <NumberField
            label="Repeat interval"
            unit="min"
            whole
            placeholder="Never"
            description="Reminds until acknowledged."
            {...form.getInputProps("reminderMinutes")}
          />
        )}
        <NumberField
          label="Escalate after"
          unit="min"
          whole
          placeholder="No delay"
          description="Notifies only if still unacknowledged."
          {...form.getInputProps("escalateAfterMinutes")}
        />
      </div>
      <Switch size="xs" label="Enabled" {...form.getInputProps("enabled", { type: "checkbox" })} />
      <div role="status">
        {result && (
          <Notice
            tone={result.ok ? "up" : "down"}
            title={result.ok ? "The test message was sent." : "The test failed."}
          >
            {result.error ?? (isUnconfirmed && "UDP does not confirm delivery. Check that it arrived.")}
          </Notice>
        )}
      </div>
    </FormDialog>
  );
}
