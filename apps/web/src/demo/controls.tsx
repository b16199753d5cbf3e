import { Button } from "@mantine/core";
import { IconFlask } from "@tabler/icons-react";
import type { UseMutationResult, UseQueryResult } from "@tanstack/react-query";
import { type Demo, type DemoNode, demoSchema } from "@trunkwatch/api/demo";
import type { ReactElement } from "react";
import { type Params, request } from "../api/client.ts";
import { useAction, useApi } from "../api/queries.ts";
import { useSimulated } from "../live/hooks.ts";
import { useDirectory } from "../readings/directory.ts";
import { Notice } from "../ui/states.tsx";

export function useDemo(): UseQueryResult<Demo> {
  // The simulator fails things by itself too, and says nothing of it; the polls that follow do.
  return useApi("events", "/demo", demoSchema, { enabled: useSimulated() });
}

interface DemoAction {
  action: "fail" | "restore" | "reboot";
  params?: Params;
}

export function useDemoAction(what: "trunks" | "nodes", id: string): UseMutationResult<void, Error, DemoAction> {
  return useAction({
    run: ({ action, params }: DemoAction) =>
      request(`/demo/${what}/${encodeURIComponent(id)}/${action}`, { method: "POST", params }),
    topics: ["events"],
  });
}

interface ActionButtonProps {
  what: "trunks" | "nodes";
  id: string;
  action: DemoAction["action"];
  label: string;
  /** For screen readers, where the label alone does not say which. */
  description?: string;
  compact?: boolean;
}

export function ActionButton({ what, id, action, label, description, compact }: ActionButtonProps): ReactElement {
  const act = useDemoAction(what, id);
  return (
    <Button
      variant={action === "restore" ? "filled" : "default"}
      size={compact ? "compact-xs" : "xs"}
      leftSection={compact ? undefined : <IconFlask size={14} aria-hidden />}
      aria-label={description && `${label} ${description}`}
      loading={act.isPending}
      onClick={() => act.mutate({ action })}
    >
      {label}
    </Button>
  );
}

/** Nothing outside the demo. */
export function DemoTrunkButton({ node, trunk }: { node: string | null; trunk: string }): ReactElement | null {
  const line = useDemo().data?.trunks.find(({ ends }) => ends.some((end) => end.node === node && end.trunk === trunk));
  if (!line) return null;
  return (
    <ActionButton
      what="trunks"
      id={line.id}
      action={line.failed ? "restore" : "fail"}
      label={line.failed ? "Restore trunk" : "Fail trunk"}
    />
  );
}

export function DemoNodeButton({ name }: { name: string | null }): ReactElement | null {
  const node = useDemo().data?.nodes.find((candidate) => candidate.name === name);
  if (!node) return null;
  return (
    <ActionButton
      what="nodes"
      id={node.name}
      action={node.failed ? "restore" : "fail"}
      label={node.failed ? "Restore node" : "Fail node"}
    />
  );
}

/** Gives a visitor to the demo something to add. */
export function UnpolledDemoNode({ onUse }: { onUse: (node: DemoNode) => void }): ReactElement | null {
  const polled = useDirectory();
  const node = useDemo().data?.nodes.find(({ name }) => polled?.every(({ nodeName }) => nodeName !== name));
  if (!node) return null;
  return (
    <Notice
      action={
        <Button variant="default" onClick={() => onUse(node)}>
          Fill it in
        </Button>
      }
    >
      The simulated node {node.name} is not polled yet.
    </Notice>
  );
}
