import { useParams } from "@tanstack/react-router";
import type { Switch } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { AlertTimeline } from "../alerts/AlertTimeline.tsx";
import { ReadingTable } from "../readings/ReadingTable.tsx";
import { kindAt } from "../readings/view.ts";
import { PollingTab } from "./PollingTab.tsx";
import { SummaryTab } from "./SummaryTab.tsx";
import { SwitchFrame } from "./SwitchFrame.tsx";

export function SwitchPage(): ReactElement {
  const { tab } = useParams({ strict: false });
  return <SwitchFrame>{(node) => <Tab key={`${node.id} ${tab}`} node={node} tab={tab} />}</SwitchFrame>;
}

function Tab({ node, tab }: { node: Switch; tab: string | undefined }): ReactElement {
  if (!tab) return <SummaryTab node={node} />;
  if (tab === "alerts") return <AlertTimeline switchId={node.id} />;
  if (tab === "polling") return <PollingTab node={node} />;
  const kind = kindAt(tab);
  return (
    <Panel flush>
      {kind ? <ReadingTable kind={kind} switchId={node.id} /> : <Empty title="A switch has no such tab" />}
    </Panel>
  );
}
