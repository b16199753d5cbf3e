import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { Page } from "../../../ui/Page.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { useRefreshedAnswers } from "../../planning/answers.ts";
import { ReadingTable } from "../../readings/ReadingTable.tsx";
import { sectionTabs } from "../../readings/tabs.ts";
import { OffRoutePanel } from "./OffRoute.tsx";

export function ConnectionsPage(): ReactElement {
  useRefreshedAnswers();
  const { plural, help } = KINDS.porsConnection;
  return (
    <Page title={plural} description={help} tabs={sectionTabs("porsConnection")}>
      <OffRoutePanel />
      <Panel flush>
        <ReadingTable kind="porsConnection" />
      </Panel>
    </Page>
  );
}
