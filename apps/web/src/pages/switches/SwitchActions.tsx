import { ActionIcon, Button, Menu } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconDots } from "@tabler/icons-react";
import { Link, useNavigate } from "@tanstack/react-router";
import { type PollResult, pollResultSchema, type Switch } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { DemoNodeButton } from "../../demo/controls.tsx";
import { formatCount, formatQuantity } from "../../format/quantity.ts";
import { Needs } from "../../session/Needs.tsx";
import { useCan } from "../../session/session.ts";
import { Confirm } from "../../ui/Confirm.tsx";
import { SWITCH_TOPICS, switchPath } from "./parts.tsx";

function describePoll({ status, values, durationMs }: PollResult): string {
  if (status === "unreachable") return "The switch did not answer.";
  return `Read ${formatCount(values, "value")} in ${formatQuantity(durationMs, "ms")}${status === "partial" ? ", but not everything" : ""}.`;
}

export function SwitchActions({ node }: { node: Switch }): ReactElement {
  const navigate = useNavigate();
  const isAdmin = useCan("admin");
  const [removing, removal] = useDisclosure();
  const path = switchPath(node.id);
  const poll = useAction({
    run: () => request(`${path}/poll`, { method: "POST", schema: pollResultSchema }),
    topics: SWITCH_TOPICS,
    done: describePoll,
  });
  const pause = useAction({
    run: () => request(path, { method: "PATCH", body: { paused: !node.paused } }),
    topics: SWITCH_TOPICS,
  });
  const remove = useAction({
    run: () => request(path, { method: "DELETE" }),
    topics: SWITCH_TOPICS,
    done: `Removed ${node.name}.`,
    onSuccess: () => void navigate({ to: "/switches" }),
  });
  return (
    <>
      <DemoNodeButton name={node.nodeName} />
      <Needs least="operator">
        <Button variant="default" loading={poll.isPending} disabled={node.paused} onClick={() => poll.mutate()}>
          Poll now
        </Button>
      </Needs>
      <Needs least="admin">
        <Button
          variant="default"
          renderRoot={(props) => <Link {...props} to="/switches/$switchId/edit" params={{ switchId: node.id }} />}
        >
          Edit
        </Button>
      </Needs>
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="default" size={30} aria-label="More actions">
            <IconDots size={16} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {node.nodeName && (
            <Menu.Item renderRoot={(props) => <Link {...props} to="/map" search={{ node: node.nodeName ?? "" }} />}>
              Show on the map
            </Menu.Item>
          )}
          <Menu.Item disabled={!isAdmin} onClick={() => pause.mutate()}>
            {node.paused ? "Resume polling" : "Pause polling"}
          </Menu.Item>
          <Menu.Item disabled={!isAdmin} c="var(--down)" onClick={removal.open}>
            Remove…
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {removing && (
        <Confirm
          title={`Remove ${node.name}?`}
          verb="Remove"
          busy={remove.isPending}
          onConfirm={() => remove.mutate()}
          onClose={removal.close}
        >
          Its readings, history and labels are deleted from Trunkwatch for good. The switch itself is not touched. To
          keep them, pause polling instead.
        </Confirm>
      )}
    </>
  );
}

/** For a switch that was renamed or replaced on purpose. */
export function AcceptNodeButton({ node }: { node: Switch }): ReactElement {
  const accept = useAction({
    run: () => request(`${switchPath(node.id)}/accept-node`, { method: "POST" }),
    topics: SWITCH_TOPICS,
  });
  return (
    <Needs least="admin">
      <Button variant="default" loading={accept.isPending} onClick={() => accept.mutate()}>
        Accept {node.newNodeName ?? "the new name"}
      </Button>
    </Needs>
  );
}
