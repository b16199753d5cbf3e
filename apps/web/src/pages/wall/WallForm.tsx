import { ActionIcon, Button, Checkbox, Fieldset, Group, Input, NativeSelect, Switch, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { IconTrash } from "@tabler/icons-react";
import {
  MAP_COLOURINGS,
  MAX_SCREENS,
  WALL_PANELS,
  type Wall,
  type WallInput,
  type WallPanel,
  wallInputSchema,
} from "@trunkwatch/api/walls";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { useTags } from "../../readings/directory.ts";
import { FormDialog } from "../../ui/FormDialog.tsx";
import { NumberField } from "../../ui/NumberField.tsx";
import { COLOURINGS } from "../map/colouring.ts";

export const PANEL_NAMES: Record<WallPanel, string> = {
  map: "Map",
  alerts: "Alerts",
  trunks: "Busiest trunks",
  pools: "Fullest pools",
};

const THEMES = [
  { value: "dark", label: "Dark" },
  { value: "light", label: "Light" },
];

function valuesOf(wall: Wall | undefined): WallInput {
  if (!wall) return { ...wallInputSchema.parse({ name: "New" }), name: "" };
  const { id, updatedAt, ...input } = wall;
  return input;
}

export function WallForm({ wall, onClose }: { wall?: Wall; onClose: () => void }): ReactElement {
  const tags = useTags();
  const form = useForm<WallInput>({ initialValues: valuesOf(wall) });
  const { screens, tag } = form.values;
  const save = useAction({
    run: (body: WallInput) => request(wall ? `/walls/${wall.id}` : "/walls", { method: wall ? "PUT" : "POST", body }),
    topics: ["walls"],
    done: "The wall is saved",
    onSuccess: onClose,
    form,
  });
  return (
    <FormDialog
      size="lg"
      title={wall ? `Edit ${wall.name}` : "New wall"}
      onClose={onClose}
      verb="Save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
    >
      <TextInput label="Name" data-autofocus {...form.getInputProps("name")} />
      <Group grow align="start">
        <NativeSelect
          label="Scope"
          data={[{ value: "", label: "All switches" }, ...new Set(tag ? [...tags, tag] : tags)]}
          value={tag ?? ""}
          onChange={({ currentTarget }) => form.setFieldValue("tag", currentTarget.value || null)}
        />
        <NativeSelect label="Theme" data={THEMES} {...form.getInputProps("theme")} />
      </Group>
      {[...screens.entries()].map(([index, { panels }]) => (
        <Fieldset key={index} legend={`Screen ${index + 1}`} p="sm" pt={4}>
          <Checkbox.Group aria-label="Panels" {...form.getInputProps(`screens.${index}.panels`)} error={undefined}>
            <Group>
              {WALL_PANELS.map((panel) => (
                <Checkbox key={panel} value={panel} label={PANEL_NAMES[panel]} />
              ))}
              {screens.length > 1 && (
                <ActionIcon
                  variant="default"
                  ml="auto"
                  aria-label={`Remove screen ${index + 1}`}
                  onClick={() => form.removeListItem("screens", index)}
                >
                  <IconTrash size={15} />
                </ActionIcon>
              )}
            </Group>
          </Checkbox.Group>
          {form.errors[`screens.${index}.panels`] && (
            <Input.Error mt={6}>{form.errors[`screens.${index}.panels`]}</Input.Error>
          )}
          {panels.includes("map") && (
            <NativeSelect
              mt="xs"
              maw={220}
              label="Colour links by"
              data={MAP_COLOURINGS.map((value) => ({ value, label: COLOURINGS[value].label }))}
              {...form.getInputProps(`screens.${index}.colouring`)}
            />
          )}
        </Fieldset>
      ))}
      <Group align="end" justify="space-between">
        <Button
          variant="default"
          disabled={screens.length >= MAX_SCREENS}
          onClick={() => form.insertListItem("screens", { panels: ["map"], colouring: "utilization" })}
        >
          Add a screen to rotate to
        </Button>
        {(screens.length > 1 || form.errors.rotationSeconds) && (
          <NumberField label="Time on each screen" unit="s" whole {...form.getInputProps("rotationSeconds")} />
        )}
      </Group>
      <Switch label="Sound when a new critical alert fires" {...form.getInputProps("sound", { type: "checkbox" })} />
    </FormDialog>
  );
}
