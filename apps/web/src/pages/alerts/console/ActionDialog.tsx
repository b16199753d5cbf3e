import { Autocomplete, Textarea, TextInput } from "@mantine/core";
import { MAX_PAGE_SIZE } from "@trunkwatch/api";
import { assigneesSchema } from "@trunkwatch/api/alert-handover";
import type { Alert } from "@trunkwatch/api/alerts";
import { type ReactElement, useEffect, useState } from "react";
import { request } from "../../../api/client.ts";
import { useAction, useApi } from "../../../api/queries.ts";
import { formatCount } from "../../../format/quantity.ts";
import { FormDialog } from "../../../ui/FormDialog.tsx";

const ACTIONS = {
  acknowledge: { verb: "Acknowledge", effect: "Reminders stop, and others see that it is being dealt with." },
  clear: { verb: "Clear", effect: "For an alarm whose clear was lost. Nothing is sent to the switch." },
  comment: { verb: "Comment", effect: "Shown in the console, the timeline and the shift summary." },
  assign: { verb: "Assign", effect: undefined },
  ticket: { verb: "Set ticket", effect: undefined },
};

export interface AlertAction {
  name: keyof typeof ACTIONS;
  ids: readonly string[];
  /** The one alert, where there is only one. */
  alert?: Alert;
}

export const actionOn = (name: AlertAction["name"], alert: Alert): AlertAction => ({ name, ids: [alert.id], alert });

export function titleOf({ name, switchName, component, serviceId, label }: Alert): string {
  if (serviceId) return `${name}: ${label}`;
  return `${name} on ${switchName}${component === "Node" ? "" : ` ${component}`}`;
}

interface FieldProps {
  value: string;
  onChange: (value: string) => void;
}

function AssigneeField(props: FieldProps): ReactElement {
  const known = useApi("alerts", "/alerts/assignees", assigneesSchema).data?.items;
  return (
    <Autocomplete
      label="Assignee"
      description="A person or a team. Leave it empty for nobody."
      maxLength={100}
      data-autofocus
      openOnFocus={false}
      data={known}
      limit={8}
      {...props}
    />
  );
}

function TicketField({ value, onChange }: FieldProps): ReactElement {
  return (
    <TextInput
      label="Ticket"
      description="Its number or link. Leave it empty for none."
      maxLength={300}
      data-autofocus
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}

/** A dialog that is unmounted while open cannot hand the focus back itself. */
function useReturnFocus(): void {
  const [opener] = useState(() => {
    const menu = document.activeElement?.closest("[role=menu]");
    return menu ? document.getElementById(menu.getAttribute("aria-labelledby") ?? "") : document.activeElement;
  });
  useEffect(() => () => (opener instanceof HTMLElement ? opener.focus() : undefined), [opener]);
}

interface ActionDialogProps extends AlertAction {
  onClose: () => void;
  onDone?: () => void;
}

export function ActionDialog({ name, ids, alert, onClose, onDone }: ActionDialogProps): ReactElement {
  const { verb, effect } = ACTIONS[name];
  const field = name === "assign" ? "assignee" : name === "ticket" ? "ticket" : undefined;
  const [value, setValue] = useState((field && alert?.[field]) ?? "");
  const [comment, setComment] = useState("");
  useReturnFocus();
  const act = useAction({
    async run() {
      for (let first = 0; first < ids.length; first += MAX_PAGE_SIZE)
        await request(`/alerts/${name}`, {
          method: "POST",
          body: { ids: ids.slice(first, first + MAX_PAGE_SIZE), comment, ...(field && { [field]: value }) },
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
      title={alert ? `${verb}: ${titleOf(alert)}` : `${verb} ${formatCount(ids.length, "incident")}`}
      verb={verb}
      busy={act.isPending}
      onSubmit={() => act.mutate()}
      onClose={onClose}
    >
      {field === "assignee" && <AssigneeField value={value} onChange={setValue} />}
      {field === "ticket" && <TicketField value={value} onChange={setValue} />}
      <Textarea
        label="Comment"
        placeholder={name === "comment" ? "What you found, or what happens next" : "Optional"}
        description={effect}
        maxLength={1000}
        data-autofocus={field ? undefined : true}
        value={comment}
        onChange={({ currentTarget }) => setComment(currentTarget.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && act.mutate()}
      />
    </FormDialog>
  );
}
