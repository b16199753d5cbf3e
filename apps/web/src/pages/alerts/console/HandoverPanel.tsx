import { Button, Group, Stack, Textarea } from "@mantine/core";
import type { Alert } from "@trunkwatch/api/alerts";
import { type ReactElement, type ReactNode, useState } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { useCan, useSession } from "../../../session/session.ts";
import { Facts } from "../../../ui/Facts.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { type AlertAction, actionOn } from "./ActionDialog.tsx";
import { useOneClick } from "./actions.tsx";
import { LastComment, Ticket } from "./cells.tsx";

function CommentForm({ id }: { id: string }): ReactElement {
  const [comment, setComment] = useState("");
  const post = useAction({
    run: () => request("/alerts/comment", { method: "POST", body: { ids: [id], comment } }),
    topics: ["alerts"],
    onSuccess: () => setComment(""),
  });
  const send = (): void => (comment.trim() && !post.isPending ? post.mutate() : undefined);
  return (
    <Group gap="xs" align="flex-end" data-no-print>
      <Textarea
        flex="1 1 220px"
        aria-label="Comment"
        placeholder="What you found, or what happens next"
        rows={2}
        maxLength={1000}
        value={comment}
        onChange={({ currentTarget }) => setComment(currentTarget.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && send()}
      />
      <Button variant="default" onClick={send}>
        Add comment
      </Button>
    </Group>
  );
}

/** `alert` heads the incident. */
export function HandoverPanel({
  alert,
  onAction,
}: {
  alert: Alert;
  onAction: (action: AlertAction) => void;
}): ReactElement {
  const { assignee, ticket, lastComment } = alert;
  const canAct = useCan("operator");
  const isMine = useSession().data?.actor?.name === assignee;
  const run = useOneClick(alert);
  const button = (label: string, onClick: () => void): ReactNode =>
    canAct && (
      <Button variant="default" size="compact-xs" onClick={onClick}>
        {label}
      </Button>
    );
  const assigned = (
    <Group gap={6}>
      {assignee ?? <span className="muted">Nobody</span>}
      {!isMine && button("Take", () => run("take"))}
      {button("Assign", () => onAction(actionOn("assign", alert)))}
    </Group>
  );
  const tracked = (
    <Group gap={6}>
      {ticket ? <Ticket reference={ticket} /> : <span className="muted">None</span>}
      {button("Set ticket", () => onAction(actionOn("ticket", alert)))}
    </Group>
  );
  return (
    <Panel title="Hand-over">
      <Stack gap="sm">
        <Facts
          facts={[
            { label: "Assignee", value: assigned },
            { label: "Ticket", value: tracked },
            ...(lastComment ? [{ label: "Last comment", value: <LastComment {...lastComment} /> }] : []),
          ]}
        />
        {canAct && <CommentForm id={alert.id} />}
      </Stack>
    </Panel>
  );
}
