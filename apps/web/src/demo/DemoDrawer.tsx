import { Drawer, Group, SegmentedControl, Stack, TextInput } from "@mantine/core";
import type { DemoNode, DemoTrunk } from "@trunkwatch/api/demo";
import { type ReactElement, useState } from "react";
import { type Column, matchRows } from "../table/columns.ts";
import { Table } from "../table/Table.tsx";
import { Mark } from "../ui/marks.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Loaded } from "../ui/states.tsx";
import { ActionButton, useDemo } from "./controls.tsx";

const MOST_ROWS = 100;

function trunkName({ ends }: DemoTrunk): string {
  return ends.map(({ node, trunk }) => `${node} ${trunk}`).join(" – ");
}

function Toggle({
  what,
  id,
  name,
  failed,
}: {
  what: "trunks" | "nodes";
  id: string;
  name: string;
  failed: boolean;
}): ReactElement {
  return (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      {failed && <Mark tone="down">failed</Mark>}
      {what === "nodes" && !failed && (
        <ActionButton {...{ what, id }} action="reboot" label="Reboot" description={name} compact />
      )}
      <ActionButton
        {...{ what, id }}
        action={failed ? "restore" : "fail"}
        label={failed ? "Restore" : "Fail"}
        description={name}
        compact
      />
    </Group>
  );
}

const TRUNK_COLUMNS: Column<DemoTrunk>[] = [
  { key: "name", label: "Trunk", wrap: true, value: trunkName },
  {
    key: "action",
    label: "Action",
    numeric: true,
    render: (trunk) => <Toggle what="trunks" id={trunk.id} name={trunkName(trunk)} failed={trunk.failed} />,
  },
];

const NODE_COLUMNS: Column<DemoNode>[] = [
  { key: "name", label: "Node", value: ({ name }) => name },
  {
    key: "agent",
    label: "Agent, community",
    secondary: true,
    value: ({ host, port, community }) => `${host}:${port}, ${community}`,
  },
  {
    key: "action",
    label: "Action",
    numeric: true,
    render: ({ name, failed }) => <Toggle what="nodes" id={name} name={name} failed={failed} />,
  },
];

export default function DemoDrawer({ onClose }: { onClose: () => void }): ReactElement {
  const [shown, setShown] = useState("Trunks");
  const [text, setText] = useState("");
  return (
    <Drawer
      opened
      onClose={onClose}
      position="right"
      size={520}
      title="Simulated network"
      overlayProps={{ backgroundOpacity: 0.1 }}
    >
      <Stack gap="sm">
        <p className="muted">
          None of these switches is real, but they are polled over SNMP as real ones are. Break something, and watch the
          next poll find it.
        </p>
        <Group gap="xs">
          <SegmentedControl aria-label="What to break" data={["Trunks", "Nodes"]} value={shown} onChange={setShown} />
          <TextInput
            size="xs"
            flex={1}
            aria-label="Filter by name"
            placeholder="Filter"
            value={text}
            onChange={({ currentTarget }) => setText(currentTarget.value)}
          />
        </Group>
        <Panel flush>
          <Loaded query={useDemo()}>
            {({ trunks, nodes }) =>
              shown === "Trunks" ? (
                <Table
                  label="Simulated trunks"
                  columns={TRUNK_COLUMNS}
                  rows={matchRows(trunks, TRUNK_COLUMNS, text).slice(0, MOST_ROWS)}
                  rowKey={({ id }) => id}
                />
              ) : (
                <Table
                  label="Simulated nodes"
                  columns={NODE_COLUMNS}
                  rows={matchRows(nodes, NODE_COLUMNS, text).slice(0, MOST_ROWS)}
                  rowKey={({ name }) => name}
                />
              )
            }
          </Loaded>
        </Panel>
      </Stack>
    </Drawer>
  );
}
