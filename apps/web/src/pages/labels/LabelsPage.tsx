import { Button } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import { type ListedLabel, listedLabelSchema } from "@trunkwatch/api/labels";
import type { ReactElement } from "react";
import { useSwitchFilter, useTagFilters } from "../../readings/filters.ts";
import { ComponentLink, SwitchLink } from "../../readings/links.tsx";
import { Needs } from "../../session/Needs.tsx";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { sectionTabs } from "../readings/tabs.ts";
import { ExportButton } from "./ExportButton.tsx";

const COLUMNS: Column<ListedLabel>[] = [
  {
    key: "switchName",
    label: "Switch",
    value: ({ switchName }) => switchName,
    render: ({ switchId, switchName }) => <SwitchLink switchId={switchId}>{switchName}</SwitchLink>,
  },
  {
    key: "component",
    label: "Component",
    value: ({ component }) => component,
    render: ({ switchId, component }) => <ComponentLink switchId={switchId} name={component} main />,
  },
  { key: "label", label: "Label", wrap: true, value: ({ label }) => label },
  { key: "note", label: "Note", wrap: true, secondary: true, value: ({ note }) => note },
];

export function LabelsPage(): ReactElement {
  return (
    <Page
      title="Labels"
      description="Your customer names and notes for circuits and other components. They show in lists, search and alerts."
      tabs={sectionTabs("circuit")}
      actions={
        <>
          <ExportButton />
          <Needs least="operator">
            <Button component={Link} to="/circuits/labels/import">
              Import
            </Button>
          </Needs>
        </>
      }
    >
      <Panel flush>
        <ServerTable
          label="Labels"
          topic="labels"
          path="/labels"
          schema={listedLabelSchema}
          columns={COLUMNS}
          rowKey={({ switchId, component }) => `${switchId} ${component}`}
          filters={[useSwitchFilter(), ...useTagFilters()]}
          serverCsv
          empty={
            <Empty title="No labels yet">
              Export all circuits, fill in the label column and import the file. Or label one on its own page.
            </Empty>
          }
        />
      </Panel>
    </Page>
  );
}
