import { Group } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import { type Switch, switchSchema } from "@trunkwatch/api";
import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import { type ReactElement, useMemo, useState } from "react";
import type { Params } from "../../api/client.ts";
import { formatDuration, formatNumber } from "../../format/quantity.ts";
import { totalOf } from "../../readings/Counts.tsx";
import { HEALTH_FILTER, useTagFilters } from "../../readings/filters.ts";
import { SwitchLink } from "../../readings/links.tsx";
import type { UrlState } from "../../routing/url-state.ts";
import { useCan } from "../../session/session.ts";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import type { Filter } from "../../table/Toolbar.tsx";
import { useTableState } from "../../table/table-state.ts";
import { Age } from "../../ui/Age.tsx";
import { Mark, Tag } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { sectionTabs } from "../readings/tabs.ts";
import { AddButtons } from "./AddButtons.tsx";
import { BulkActions, type SelectedSwitch } from "./BulkActions.tsx";
import { addressOf, SwitchMark, tabLink } from "./parts.tsx";
import { REACHABILITY } from "./reachability.ts";
import { selectColumn } from "./selection.tsx";
import styles from "./switches.module.css";

function countColumn(kind: KindId, label: string): Column<Switch> {
  return {
    key: kind,
    label,
    numeric: true,
    secondary: true,
    sortable: false,
    value: ({ counts, lastAnswerAt }) => (lastAnswerAt ? totalOf(counts[kind]) : null),
    render: ({ id, counts, stale, lastAnswerAt }) =>
      lastAnswerAt && (
        <span className={styles.count}>
          {(["down", "troubled"] as const).map(
            (health) =>
              !stale &&
              Boolean(counts[kind]?.[health]) && (
                <Link
                  key={health}
                  {...tabLink(id, KINDS[kind].path, { health })}
                  title={`${counts[kind]?.[health]} ${health}`}
                  aria-label={`${counts[kind]?.[health]} ${health}`}
                >
                  <Mark tone={health}>{formatNumber(counts[kind]?.[health])}</Mark>
                </Link>
              ),
          )}
          <span>{formatNumber(totalOf(counts[kind]))}</span>
        </span>
      ),
  };
}

/** The kinds that make a switch troubled and have no column of their own. */
const OTHER_KINDS: KindId[] = ["shelf", "card", "frameRelayInterface", "signalling", "pnniNode", "mcsManager"];

function otherFaults({ counts, stale }: Switch): KindId[] {
  return stale ? [] : OTHER_KINDS.filter((kind) => counts[kind]?.down || counts[kind]?.troubled);
}

const COLUMNS: Column<Switch>[] = [
  { key: "health", label: "Health", value: ({ health }) => health, render: (node) => <SwitchMark node={node} /> },
  {
    key: "name",
    label: "Switch",
    value: ({ name }) => name,
    render: ({ id, name }) => (
      <SwitchLink switchId={id} main>
        {name}
      </SwitchLink>
    ),
  },
  { key: "model", label: "Model", secondary: true, value: ({ model }) => model },
  { key: "host", label: "Address", secondary: true, value: addressOf },
  {
    key: "tags",
    label: "Tags",
    secondary: true,
    sortable: false,
    value: ({ tags }) => tags.join(", "),
    render: ({ tags }) => (
      <Group gap={4}>
        {tags.map((tag) => (
          <Tag key={tag}>{tag}</Tag>
        ))}
      </Group>
    ),
  },
  countColumn("trunk", "Trunks"),
  countColumn("atmInterface", "ATM interfaces"),
  countColumn("circuit", "Circuits"),
  {
    key: "otherFaults",
    label: "Other faults",
    secondary: true,
    sortable: false,
    value: (node) =>
      otherFaults(node)
        .map((kind) => KINDS[kind].label)
        .join(", "),
    render: (node) => (
      <Group gap={8}>
        {otherFaults(node).map((kind) => (
          <Link key={kind} {...tabLink(node.id, KINDS[kind].path, { health: "down,troubled" })}>
            <Mark tone={node.counts[kind]?.down ? "down" : "troubled"}>{KINDS[kind].label}</Mark>
          </Link>
        ))}
      </Group>
    ),
  },
  {
    key: "uptimeSeconds",
    label: "Uptime",
    numeric: true,
    secondary: true,
    value: (node) => node.uptimeSeconds,
    render: (node) => formatDuration(node.uptimeSeconds),
  },
  {
    key: "lastAnswerAt",
    label: "Last answer",
    numeric: true,
    value: (node) => node.lastAnswerAt,
    render: (node) => <Age since={node.lastAnswerAt} ago />,
  },
];

const POLLING_FILTER: Filter = {
  name: "reachability",
  label: "Polling",
  options: Object.entries(REACHABILITY).map(([value, { label }]) => ({ value, label })),
};

function toParams(filters: UrlState): Params {
  return { ...filters, health: filters.health?.split(",") };
}

export function SwitchesPage(): ReactElement {
  const isAdmin = useCan("admin");
  const filters = [HEALTH_FILTER, POLLING_FILTER, ...useTagFilters()];
  const state = useTableState(filters.map(({ name }) => name));
  const [selected, setSelected] = useState<SelectedSwitch[]>([]);
  const columns = useMemo(() => {
    const choice = selectColumn<Switch>({
      nameOf: ({ name }) => name,
      isSelected: (node) => selected.some(({ id }) => id === node.id),
      onChange: (node, on) => setSelected(on ? [...selected, node] : selected.filter(({ id }) => id !== node.id)),
    });
    return isAdmin ? [choice, ...COLUMNS] : COLUMNS;
  }, [isAdmin, selected]);
  return (
    <Page
      title="Switches"
      description="The nodes that Trunkwatch polls. It only ever reads from them."
      tabs={sectionTabs("switch")}
      actions={<AddButtons />}
    >
      <Panel flush>
        <ServerTable
          label="Switches"
          topic="switches"
          path="/switches"
          schema={switchSchema}
          columns={columns}
          rowKey={({ id }) => id}
          isStale={({ stale }) => stale}
          filters={filters}
          toParams={toParams}
          controls={
            isAdmin && <BulkActions selected={selected} filters={toParams(state.filters)} onSelect={setSelected} />
          }
          empty={
            <Empty title="No switches yet">
              Add one with its address and read community, discover a subnet, or import a list.
            </Empty>
          }
        />
      </Panel>
    </Page>
  );
}
