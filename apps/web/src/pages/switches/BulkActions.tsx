import { Button, Group, Menu, MultiSelect, TagsInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { IconChevronDown } from "@tabler/icons-react";
import { bulkResultSchema, switchSchema } from "@trunkwatch/api";
import { type ReactElement, useState } from "react";
import type { z } from "zod";
import { type Params, request, requestAll } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import { useTags } from "../../readings/directory.ts";
import { Confirm } from "../../ui/Confirm.tsx";
import { FormDialog } from "../../ui/FormDialog.tsx";
import { countSwitches, SWITCH_TOPICS } from "./parts.tsx";

const selectedSchema = switchSchema.pick({ id: true, name: true, tags: true });
export type SelectedSwitch = z.infer<typeof selectedSchema>;

const DONE = { pause: "Paused", resume: "Resumed", tag: "Changed the tags of", remove: "Removed" };
const MAX_NAMES = 20;

interface Change {
  action: keyof typeof DONE;
  tags?: TagChange;
}

interface TagChange {
  add: string[];
  remove: string[];
}

interface BulkActionsProps {
  selected: readonly SelectedSwitch[];
  /** The list's filters, which "Select all" follows beyond the page that is shown. */
  filters: Params;
  onSelect: (switches: SelectedSwitch[]) => void;
}

/** A selection outlasts a change of filter, so dialogs say who is in it. */
function namesOf(selected: readonly SelectedSwitch[]): string {
  const names = selected.slice(0, MAX_NAMES).map(({ name }) => name);
  const more = selected.length - names.length;
  return `${names.join(", ")}${more > 0 ? ` and ${formatNumber(more)} more` : ""}`;
}

export function BulkActions({ selected, filters, onSelect }: BulkActionsProps): ReactElement {
  const [dialog, setDialog] = useState<"tag" | "remove">();
  const close = (): void => setDialog(undefined);
  const selectAll = useAction({ run: () => requestAll("/switches", selectedSchema, filters), onSuccess: onSelect });
  const change = useAction({
    run: async ({ action, tags }: Change) => {
      const body = { ids: selected.map(({ id }) => id), ...tags };
      const { changed } = await request(`/switches/${action}`, { method: "POST", body, schema: bulkResultSchema });
      return `${DONE[action]} ${countSwitches(changed)}.`;
    },
    topics: SWITCH_TOPICS,
    done: (message) => message,
    onSuccess: () => {
      close();
      onSelect([]);
    },
  });
  const busy = change.isPending;
  const isEmpty = selected.length === 0;
  const count = countSwitches(selected.length);
  return (
    <Group gap={6}>
      <Button
        variant="default"
        px={8}
        loading={selectAll.isPending}
        onClick={() => (isEmpty ? selectAll.mutate() : onSelect([]))}
      >
        {isEmpty ? "Select all" : "Select none"}
      </Button>
      <Menu position="bottom-start">
        <Menu.Target>
          <Button px={8} disabled={isEmpty} loading={busy} rightSection={<IconChevronDown size={14} aria-hidden />}>
            {formatNumber(selected.length)} selected
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setDialog("tag")}>Tag…</Menu.Item>
          <Menu.Item onClick={() => change.mutate({ action: "pause" })}>Pause polling</Menu.Item>
          <Menu.Item onClick={() => change.mutate({ action: "resume" })}>Resume polling</Menu.Item>
          <Menu.Item c="var(--down)" onClick={() => setDialog("remove")}>
            Remove…
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {dialog === "tag" && (
        <TagDialog
          selected={selected}
          busy={busy}
          onSave={(tags) => change.mutate({ action: "tag", tags })}
          onClose={close}
        />
      )}
      {dialog === "remove" && (
        <Confirm
          title={`Remove ${count}?`}
          verb={`Remove ${count}`}
          busy={busy}
          onConfirm={() => change.mutate({ action: "remove" })}
          onClose={close}
        >
          <b>{namesOf(selected)}.</b> Their readings, history and labels are deleted from Trunkwatch for good. The
          switches themselves are not touched. To keep the data, pause polling instead.
        </Confirm>
      )}
    </Group>
  );
}

interface TagDialogProps {
  selected: readonly SelectedSwitch[];
  busy: boolean;
  onSave: (tags: TagChange) => void;
  onClose: () => void;
}

function TagDialog({ selected, busy, onSave, onClose }: TagDialogProps): ReactElement {
  const form = useForm<TagChange>({
    initialValues: { add: [], remove: [] },
    validate: { add: (add, { remove }) => (add.length + remove.length > 0 ? null : "Give a tag to add or remove") },
  });
  return (
    <FormDialog
      title={`Tag ${countSwitches(selected.length)}`}
      verb="Save"
      busy={busy}
      onSubmit={form.onSubmit(onSave)}
      onClose={onClose}
    >
      <span className="muted">{namesOf(selected)}</span>
      <TagsInput label="Add tags" data={useTags()} {...form.getInputProps("add")} />
      <MultiSelect
        label="Remove tags"
        data={[...new Set(selected.flatMap(({ tags }) => tags))].sort()}
        {...form.getInputProps("remove")}
      />
    </FormDialog>
  );
}
