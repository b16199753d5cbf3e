import { Button, type ButtonProps, Group } from "@mantine/core";
import { SILENCE_MINUTES } from "@trunkwatch/api/alert-handover";
import type { Alert } from "@trunkwatch/api/alerts";
import { type ReactElement, useLayoutEffect, useRef } from "react";
import { request } from "../../../api/client.ts";
import { useAction } from "../../../api/queries.ts";
import { RowMenu } from "../parts.tsx";
import { type AlertAction, actionOn, titleOf } from "./ActionDialog.tsx";

type OneClick = "take" | "silence" | "unsilence" | "unacknowledge";

/** The actions that ask nothing. */
export function useOneClick({ id }: Alert): (name: OneClick) => void {
  return useAction({
    run: (name: OneClick) => request(`/alerts/${name}`, { method: "POST", body: { ids: [id] } }),
    topics: ["alerts"],
  }).mutate;
}

interface ActionProps {
  alert: Alert;
  onAction: (action: AlertAction) => void;
}

/** One button for both directions, so that the focus stays on it. */
export function AcknowledgeButton({ alert, onAction, ...look }: ActionProps & ButtonProps): ReactElement {
  const run = useOneClick(alert);
  return (
    <Button
      variant={alert.acknowledged ? "default" : "filled"}
      {...look}
      data-acknowledge
      onClick={() => (alert.acknowledged ? run("unacknowledge") : onAction(actionOn("acknowledge", alert)))}
    >
      {alert.acknowledged ? "Unacknowledge" : "Acknowledge"}
    </Button>
  );
}

export function SilenceButton({ alert, ...look }: { alert: Alert } & ButtonProps): ReactElement {
  const run = useOneClick(alert);
  return (
    <Button
      variant="default"
      {...look}
      title={alert.silence ? undefined : "No notifications for this one, unless it gets worse"}
      onClick={() => run(alert.silence ? "unsilence" : "silence")}
    >
      {alert.silence ? "Unsilence" : `Silence ${SILENCE_MINUTES / 60} h`}
    </Button>
  );
}

/** When a row leaves the list with the focus in it, as under "Not acknowledged", the next Acknowledge takes it. */
function passFocusOn(leaving: HTMLElement | null): void {
  if (!leaving?.contains(document.activeElement)) return;
  const buttons = [...document.querySelectorAll<HTMLElement>("[data-acknowledge]")].filter((one) => one.offsetParent);
  const at = buttons.findIndex((button) => leaving.contains(button));
  const neighbours = [...buttons.slice(at + 1), ...buttons.slice(0, at).reverse()];
  requestAnimationFrame(() => neighbours.find(({ isConnected }) => isConnected)?.focus());
}

export function RowActions({ alert, onAction }: ActionProps): ReactElement {
  const run = useOneClick(alert);
  const group = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = group.current;
    return () => passFocusOn(element);
  }, []);
  const ask = (name: AlertAction["name"]) => (): void => onAction(actionOn(name, alert));
  return (
    <Group ref={group} gap={4} wrap="nowrap" data-no-print>
      <AcknowledgeButton alert={alert} onAction={onAction} variant="default" size="compact-xs" miw={108} />
      <SilenceButton alert={alert} size="compact-xs" miw={80} />
      <RowMenu
        name={titleOf(alert)}
        least="operator"
        items={{ Take: () => run("take"), Assign: ask("assign"), Comment: ask("comment"), "Set ticket": ask("ticket") }}
      />
    </Group>
  );
}
