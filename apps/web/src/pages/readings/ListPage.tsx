import { useParams } from "@tanstack/react-router";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { PageNotFound } from "../../shell/PageFailure.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { ListPicture, ReadingTable } from "./ReadingTable.tsx";
import { sectionTabs } from "./tabs.ts";
import { kindAt } from "./view.ts";

export function ListPage(): ReactElement {
  const kind = kindAt(useParams({ strict: false }).kindPath);
  if (!kind) return <PageNotFound />;
  return (
    <Page title={KINDS[kind].plural} description={KINDS[kind].help} tabs={sectionTabs(kind)}>
      <ListPicture kind={kind} />
      <Panel flush>
        <ReadingTable key={kind} kind={kind} />
      </Panel>
    </Page>
  );
}
