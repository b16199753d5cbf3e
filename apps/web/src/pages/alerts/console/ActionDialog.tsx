import { Textarea } from "@mantine/core";
import { MAX_PAGE_SIZE } from "@trunkwatch/api";
import { type ReactElement, useState } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { formatCount } from "../../../format/quantity.ts";
import { FormDialog } from "../../../ui/FormDialog.tsx";

const ACTIONS = {
  acknowledge: {
    verb: "Acknowledge",
    noun: "alert",
    effect: "Reminders stop, and others see that it is being dealt with.",
  },
  clear: { verb: "Clear", noun: "alarm", effect: "For an alarm whose clear was lost. Nothing is sent to the switch." },
};

export interface AlertAction {
  name: keyof typeof ACTIONS;
  ids: readonly string[];
}

interface ActionDialogProps extends AlertAction {
  onClose: () => void;
  onDone?: () => void;
}

export function ActionDialog({ name, ids, onClose, onDone }: ActionDialogProps): ReactElement {
  const { verb, noun, effect } = ACTIONS[name];
  const [comment, setComment] = useState("");
  const act = useAction({
    async run() {
      for (let first = 0; first < ids.length; first += MAX_PAGE_SIZE)
        await request(`/alerts/${name}`, {
          method: "POST",
          body: { ids: ids.slice(first, first + MAX_PAGE_SIZE), comment },
        });
    },
    topics: ["alerts"],
    onSuccess() {
      onDone?.();
      onClose();
    },
  });
  return (
    <FormDialog
      title={`${verb} ${formatCount(ids.length, noun)}`}
      verb={verb}
      busy={act.isPending}
      onSubmit={() => act.mutate()}
      onClose={onClose}
    >
      <Textarea
        label="Comment"
        placeholder="A ticket number, or what you are doing"
        description={effect}
        maxLength={1000}
        data-autofocus
        value={comment}
        onChange={({ currentTarget }) => setComment(currentTarget.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && act.mutate()}
      />
    </FormDialog>
  );
}
