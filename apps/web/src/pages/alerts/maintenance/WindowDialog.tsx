import { Chip, Group, Input, NumberInput, SegmentedControl, Select, Textarea, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import type { Scope } from "@trunkwatch/api/alert-scope";
import { type Maintenance, maintenanceInputSchema, WEEKDAYS } from "@trunkwatch/api/maintenance";
import { DateTime } from "luxon";
import { type ReactElement, useRef } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { HOUR } from "../../../chart/range.ts";
import { formatDuration } from "../../../format/quantity.ts";
import { zoned } from "../../../format/typed-time.ts";
import { capitalize } from "../../../format/words.ts";
import { currentZone } from "../../../format/zone.ts";
import { OWN_ZONE, zoneNames } from "../../../format/zone-names.ts";
import { serverNow } from "../../../live/store.ts";
import { FormDialog } from "../../../ui/FormDialog.tsx";
import { ScopeImpact } from "../../services/ScopeImpact.tsx";
import styles from "../alerts.module.css";
import { ScopeField } from "../ScopeField.tsx";
import { choiceOf, formErrors, type ScopeChoice } from "../scope-choice.ts";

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

/** To and from a `datetime-local` field, in the zone that the operator chose. An empty field gives NaN. */
const fieldText = (time: number): string => zoned(time).toFormat("yyyy-MM-dd'T'HH:mm");
const fieldTime = (text: string): number => DateTime.fromISO(text, { zone: zoned(0).zone }).toMillis();

function initialValues(stored: Maintenance | undefined, scope: Scope): Values {
  const once = stored?.schedule.type === "once" ? stored.schedule : undefined;
  const startsAt = fieldText(once ? Date.parse(once.startsAt) : serverNow());
  const endsAt = fieldText(once ? Date.parse(once.endsAt) : serverNow() + 2 * HOUR);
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
  const once = { startsAt: new Date(fieldTime(startsAt)).toJSON(), endsAt: new Date(fieldTime(endsAt)).toJSON() };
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
  const { type, days, timeZone, startsAt, endsAt } = form.values.schedule;
  const lengthMs = fieldTime(endsAt) - fieldTime(startsAt);
  // The field is empty while a date is half typed, so the length from before that is kept.
  const keptLengthMs = useRef(lengthMs);
  function moveStart(text: string): void {
    if (lengthMs > 0) keptLengthMs.current = lengthMs;
    form.setFieldValue("schedule.startsAt", text);
    const end = fieldTime(text) + keptLengthMs.current;
    if (Number.isFinite(end)) form.setFieldValue("schedule.endsAt", fieldText(end));
  }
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
      <ScopeImpact scope={form.values.scope.scope} />
      <Input.Wrapper label="When" labelElement="div">
        <SegmentedControl aria-label="When" fullWidth data={types} {...form.getInputProps("schedule.type")} />
      </Input.Wrapper>
      {type === "once" ? (
        <Group grow preventGrowOverflow={false} align="start" gap="sm">
          <TextInput
            type="datetime-local"
            label="Starts"
            description={`In ${currentZone() === "utc" ? "UTC" : OWN_ZONE}`}
            {...form.getInputProps("schedule.startsAt")}
            onChange={({ currentTarget }) => moveStart(currentTarget.value)}
          />
          <TextInput
            type="datetime-local"
            label="Ends"
            description={lengthMs > 0 && `Lasts ${formatDuration(lengthMs / 1000)}`}
            {...form.getInputProps("schedule.endsAt")}
          />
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
              data={zoneNames(timeZone)}
              {...form.getInputProps("schedule.timeZone")}
            />
          </div>
        </>
      )}
      <Textarea label="Note" maxLength={2000} {...form.getInputProps("note")} />
    </FormDialog>
  );
}
