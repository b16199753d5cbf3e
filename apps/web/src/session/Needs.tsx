import { Tooltip } from "@mantine/core";
import type { Role } from "@trunkwatch/api/access";
import { cloneElement, type MouseEvent, type ReactElement, type ReactNode } from "react";
import { Page } from "../ui/Page.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { useCan, useSession } from "./session.ts";

/** Around one Mantine button: without the role it looks disabled, does nothing, and says why on hover and focus. */
export function Needs({ least, children }: { least: Role; children: ReactElement<object> }): ReactElement {
  if (useCan(least)) return children;
  const inert = {
    "data-disabled": true,
    "aria-disabled": true,
    onClick: (event: MouseEvent) => event.preventDefault(),
  };
  return <Tooltip label={`Needs the ${least} role`}>{cloneElement(children, inert)}</Tooltip>;
}

/** Around a whole page, which someone without the role may still reach by its address. */
export function PageNeeds({ least, children }: { least: Role; children: ReactNode }): ReactNode {
  const session = useSession();
  if (useCan(least)) return children;
  if (!session.data) return <Loaded query={session}>{() => null}</Loaded>;
  return (
    <Page title="Not allowed">
      <Panel>
        <Empty title={`This page needs the ${least} role`} tone="locked">
          Ask an admin if you need it.
        </Empty>
      </Panel>
    </Page>
  );
}
