import { Button, Checkbox, Group, NumberInput, SegmentedControl, Switch, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { type Channel, channelTestSchema } from "@trunkwatch/api/channels";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { Notice } from "../../../ui/states.tsx";
import styles from "../alerts.module.css";
import { SEVERITY_OPTIONS } from "../parts.tsx";
import { ScopeField } from "../ScopeField.tsx";
import { DestinationFields } from "./DestinationFields.tsx";
import {
  CHANNEL_KINDS,
  type ChannelValues,
  channelErrors,
  destinationOf,
  initialValues,
  toBody,
} from "./form-values.ts";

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
  const { kind, scope } = form.values;
  // A result says nothing about settings that have been changed since.
  const result = JSON.stringify(test.variables) === JSON.stringify(destinationOf(form.values)) ? test.data : undefined;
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
          onClick={() => form.onSubmit((values) => test.mutate(destinationOf(values)))()}
        >
          Send a test
        </Button>
      }
    >
      <SegmentedControl aria-label="Kind of channel" fullWidth data={KIND_OPTIONS} {...form.getInputProps("kind")} />
      <TextInput
        label="Name"
        placeholder={CHANNEL_KINDS[kind]}
        maxLength={100}
        data-autofocus
        {...form.getInputProps("name")}
      />
      <DestinationFields form={form} stored={stored?.destination} />
      <Checkbox.Group label="Severities" {...form.getInputProps("severities")}>
        <Group gap="md" my={4}>
          {SEVERITY_OPTIONS.map((option) => (
            <Checkbox key={option.value} size="xs" {...option} />
          ))}
        </Group>
      </Checkbox.Group>
      <ScopeField
        label="Tells of"
        value={scope}
        error={form.errors.scope}
        onChange={(choice) => form.setFieldValue("scope", choice)}
      />
      <div className={styles.fields}>
        <NumberInput
          label="Gather for (seconds)"
          description="Changes within this time share a message."
          allowDecimal={false}
          hideControls
          {...form.getInputProps("groupSeconds")}
        />
        {kind !== "alertmanager" && (
          <NumberInput
            label="Remind every (minutes)"
            placeholder="Never"
            description="Until someone acknowledges."
            allowDecimal={false}
            hideControls
            {...form.getInputProps("reminderMinutes")}
          />
        )}
      </div>
      <Switch size="xs" label="Enabled" {...form.getInputProps("enabled", { type: "checkbox" })} />
      <div role="status">
        {result && (
          <Notice
            tone={result.ok ? "up" : "down"}
            title={result.ok ? "The test message was delivered." : "The test failed."}
          >
            {result.error}
          </Notice>
        )}
      </div>
    </FormDialog>
  );
}
