import { Button, Textarea, TextInput } from "@mantine/core";
import { useForm } from "@mantine/form";
import { useDisclosure } from "@mantine/hooks";
import type { Label } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { Needs } from "../../session/Needs.tsx";
import { FormDialog } from "../../ui/FormDialog.tsx";

/** Edits the operators' label and note on any component. */
export function LabelButton(current: Label): ReactElement {
  const [open, dialog] = useDisclosure();
  return (
    <>
      <Needs least="operator">
        <Button variant="default" onClick={dialog.open}>
          {current.label || current.note ? "Edit label" : "Add label"}
        </Button>
      </Needs>
      {open && <LabelDialog current={current} onClose={dialog.close} />}
    </>
  );
}

function LabelDialog({ current, onClose }: { current: Label; onClose: () => void }): ReactElement {
  const form = useForm({ initialValues: { label: current.label ?? "", note: current.note ?? "" } });
  const save = useAction({
    run: (values: typeof form.values) =>
      request("/labels", {
        method: "PUT",
        body: { switchId: current.switchId, component: current.component, ...values },
      }),
    topics: ["readings", "labels"],
    onSuccess: onClose,
    form,
  });
  return (
    <FormDialog
      onClose={onClose}
      title={`Label ${current.component}`}
      verb="Save"
      busy={save.isPending}
      onSubmit={form.onSubmit((values) => save.mutate(values))}
    >
      <TextInput
        label="Label"
        description="A customer or service. It shows in lists, search and alerts."
        data-autofocus
        {...form.getInputProps("label")}
      />
      <Textarea
        label="Note"
        rows={5}
        description="Both are kept in Trunkwatch, not on the switch."
        {...form.getInputProps("note")}
      />
    </FormDialog>
  );
}
