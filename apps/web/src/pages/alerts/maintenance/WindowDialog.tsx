import { Chip, Group, Input, NumberInput, SegmentedControl, Select, Textarea, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { Scope } from "@trunkwatch/api/alert-scope";
import { type Maintenance, maintenanceInputSchema, WEEKDAYS } from "@trunkwatch/api/maintenance";
import type { ReactElement } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { HOUR, MINUTE } from "../../../chart/range.ts";
import { capitalize } from "../../../format/words.ts";
import { serverNow } from "../../../live/store.ts";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import styles from "../alerts.module.css";
import { ScopeField } from "../ScopeField.tsx";
import { choiceOf, formErrors, type ScopeChoice } from "../scope-choice.ts";

const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

interface Values {
  name: string;
  note: string;
  scope: ScopeChoice;
  /** The fields of both types, so that changing the type loses nothing. Times are as `datetime-local` has them. */
  schedule: Record<"type" | "startsAt" | "endsAt" | "startTime" | "timeZone", string> & {
    days: string[];
    durationMinutes: number | string;
  };
}

function localTime(time: number): string {
  return new Date(time - new Date(time).getTimezoneOffset() * MINUTE).toISOString().slice(0, 16);
}

function initialValues(stored: Maintenance | undefined, scope: Scope): Values {
  const once = stored?.schedule.type === "once" ? stored.schedule : undefined;
  const startsAt = localTime(once ? Date.parse(once.startsAt) : serverNow());
  const endsAt = localTime(once ? Date.parse(once.endsAt) : serverNow() + 2 * HOUR);
  const weekly = { days: ["sun"], startTime: "02:00", durationMinutes: 120, timeZone: OWN_ZONE };
  const choice = choiceOf(stored?.scope ?? scope);
  return {
    name: stored?.name ?? "",
    note: stored?.note ?? "",
    // Muting the whole network must be chosen, not left standing.
    scope: stored || choice.level !== "all" ? choice : { ...choice, level: "switches" },
    schedule: { type: "once", ...weekly, ...stored?.schedule, startsAt, endsAt },
  };
}

function toBody({ name, note, scope, schedule: { type, startsAt, endsAt, ...weekly } }: Values): unknown {
  const once = { startsAt: new Date(startsAt).toJSON(), endsAt: new Date(endsAt).toJSON() };
  return {
    name,
    note: note.trim() || null,
    scope: scope.scope,
    schedule: { type, ...(type === "once" ? once : weekly) },
  };
}

function validate(values: Values): Record<string, string> {
  const errors = formErrors(maintenanceInputSchema, toBody(values), values.scope);
  for (const field of ["startsAt", "endsAt"] as const)
    if (values.schedule.type === "once" && !values.schedule[field])
      errors[`schedule.${field}`] = "Give a date and a time";
  return errors;
}

interface WindowDialogProps {
  stored: Maintenance | undefined;
  /** What a new window starts with. */
  scope: Scope;
  onClose: () => void;
}

export function WindowDialog({ stored, scope, onClose }: WindowDialogProps): ReactElement {
  const form = useForm<Values>({ initialValues: initialValues(stored, scope), validate });
  const save = useAction({
    run: (values: Values) =>
      request(`/maintenance-windows${stored ? `/${stored.id}` : ""}`, {
        method: stored ? "PUT" : "POST",
        body: toBody(values),
      }),
    topics: ["maintenance", "alerts"],
    onSuccess: onClose,
    form,
  });
  const { type, days, timeZone } = form.values.schedule;
  const types = [
    { value: "once", label: "Once" },
    { value: "weekly", label: "Every week" },
  ];
  return (
    <FormDialog
      size="lg"
      title={stored ? "Edit maintenance" : "Plan maintenance"}
      verb="Save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        placeholder="Card swap in slot 4"
        maxLength={100}
        data-autofocus
        {...form.getInputProps("name")}
      />
      <ScopeField
        label="Mutes"
        value={form.values.scope}
        error={form.errors.scope}
        onChange={(choice) => form.setFieldValue("scope", choice)}
      />
      <Input.Wrapper label="When" labelElement="div">
        <SegmentedControl aria-label="When" fullWidth data={types} {...form.getInputProps("schedule.type")} />
      </Input.Wrapper>
      {type === "once" ? (
        <Group grow preventGrowOverflow={false} align="start" gap="sm">
          <TextInput
            type="datetime-local"
            label="Starts"
            description={`In ${OWN_ZONE}`}
            {...form.getInputProps("schedule.startsAt")}
          />
          <TextInput type="datetime-local" label="Ends" {...form.getInputProps("schedule.endsAt")} />
        </Group>
      ) : (
        <>
          <Input.Wrapper label="Days" labelElement="div" error={form.errors["schedule.days"]}>
            <Chip.Group multiple value={days} onChange={(chosen) => form.setFieldValue("schedule.days", chosen)}>
              <Group gap={6}>
                {WEEKDAYS.map((day) => (
                  <Chip key={day} value={day} size="xs" radius="sm">
                    {capitalize(day)}
                  </Chip>
                ))}
              </Group>
            </Chip.Group>
          </Input.Wrapper>
          <div className={styles.fields}>
            <TextInput type="time" label="Starts at" {...form.getInputProps("schedule.startTime")} />
            <NumberInput
              label="Minutes"
              allowDecimal={false}
              min={1}
              step={30}
              {...form.getInputProps("schedule.durationMinutes")}
            />
            <Select
              label="Time zone"
              searchable
              allowDeselect={false}
              data={[...new Set([timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])]}
              {...form.getInputProps("schedule.timeZone")}
            />
          </div>
        </>
      )}
      <Textarea label="Note" maxLength={2000} {...form.getInputProps("note")} />
    </FormDialog>
  );
}
