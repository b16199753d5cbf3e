import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { useRefreshedAnswers } from "../planning/answers.ts";
import { ReadingTable } from "../readings/ReadingTable.tsx";
import { sectionTabs } from "../readings/tabs.ts";
import { MatrixPanel } from "./MatrixPanel.tsx";

export function RoutesPage(): ReactElement {
  useRefreshedAnswers();
  return (
    <Page
      title="Routes"
      description="The best route between every two nodes, and each node's route requests and failures."
      tabs={sectionTabs("route")}
    >
      <MatrixPanel />
      <Panel title="Route selectors" help={KINDS.route.help} flush>
        <ReadingTable kind="route" />
      </Panel>
    </Page>
  );
}
