import { Drawer, Group, SegmentedControl, Stack, TextInput } from "@mantine/core";
import type { DemoNode, DemoTrunk } from "@trunkwatch/api/demo";
import { type ReactElement, useState } from "react";
import { type Column, matchRows } from "../table/columns.ts";
import { Table } from "../table/Table.tsx";
import { Mark } from "../ui/marks.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Loaded } from "../ui/states.tsx";
import { ActionButton, useDemo } from "./controls.tsx";
import { FaultMenu, faultNames } from "./FaultMenu.tsx";

const MAX_ROWS = 100;

function trunkName({ ends }: DemoTrunk): string {
  return ends.map(({ node, trunk }) => `${node} ${trunk}`).join(" – ");
}

function Name({ target, name }: { target: DemoTrunk | DemoNode; name: string }): ReactElement {
  return (
    <>
      {name}
      {target.faults.length > 0 && <div className="muted">{faultNames(target.faults)}</div>}
    </>
  );
}

function Actions({ target, name }: { target: DemoTrunk | DemoNode; name: string }): ReactElement {
  const { failed } = target;
  const [what, id] = "ends" in target ? (["trunks", target.id] as const) : (["nodes", target.name] as const);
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
      {!failed && <FaultMenu target={target} name={name} />}
    </Group>
  );
}

const TRUNK_COLUMNS: Column<DemoTrunk>[] = [
  {
    key: "name",
    label: "Trunk",
    wrap: true,
    value: trunkName,
    render: (trunk) => <Name target={trunk} name={trunkName(trunk)} />,
  },
  {
    key: "action",
    label: "Action",
    numeric: true,
    render: (trunk) => <Actions target={trunk} name={trunkName(trunk)} />,
  },
];

const NODE_COLUMNS: Column<DemoNode>[] = [
  {
    key: "name",
    label: "Node",
    wrap: true,
    value: ({ name }) => name,
    render: (node) => <Name target={node} name={node.name} />,
  },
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
    render: (node) => <Actions target={node} name={node.name} />,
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
      size={580}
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
                  rows={matchRows(trunks, TRUNK_COLUMNS, text).slice(0, MAX_ROWS)}
                  rowKey={({ id }) => id}
                />
              ) : (
                <Table
                  label="Simulated nodes"
                  columns={NODE_COLUMNS}
                  rows={matchRows(nodes, NODE_COLUMNS, text).slice(0, MAX_ROWS)}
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
