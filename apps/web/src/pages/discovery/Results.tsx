import { Button, Group, TagsInput } from "@mantine/core";
import { addedDiscoveredSchema, type DiscoveredDevice, type Discovery } from "@trunkwatch/api/discovery";
import { type ReactElement, type ReactNode, useState } from "react";
import { request } from "../../api/client.ts";
import { useAction } from "../../api/queries.ts";
import { useTags } from "../../readings/directory.ts";
import { SwitchLink } from "../../readings/links.tsx";
import type { Column } from "../../table/columns.ts";
import { LocalTable } from "../../table/LocalTable.tsx";
import type { Filter } from "../../table/Toolbar.tsx";
import { Mark, Tag } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { countSwitches, SWITCH_TOPICS } from "../switches/parts.tsx";
import { selectColumn } from "../switches/selection.tsx";

/** In the order of the table. */
const STATUSES: Record<DiscoveredDevice["status"], string> = {
  new: "New",
  viewTooNarrow: "SNMP view too narrow",
  known: "Already added",
  duplicate: "Second address",
  notPassport: "Not a Passport",
};
const LABELS = Object.values(STATUSES);
const STATUS_FILTER: Filter = {
  name: "status",
  label: "Status",
  options: LABELS.map((label) => ({ value: label, label })),
};

function statusOf({ status }: DiscoveredDevice): ReactNode {
  if (status === "viewTooNarrow") return <Mark tone="troubled">{STATUSES[status]}</Mark>;
  return status === "new" ? <b>{STATUSES[status]}</b> : <span className="muted">{STATUSES[status]}</span>;
}

function detailOf({ status, model, description, duplicateOf }: DiscoveredDevice): string | null {
  if (status === "viewTooNarrow") return "A Passport, but this community's view leaves out 1.3.6.1.4.1.562";
  return duplicateOf ? `The same node as ${duplicateOf}` : (model ?? description);
}

const COLUMNS: Column<DiscoveredDevice>[] = [
  {
    key: "nodeName",
    label: "Node",
    value: ({ nodeName }) => nodeName,
    render: ({ nodeName, switchId, isNeighbour, status }) =>
      nodeName && (
        <Group gap={4}>
          {switchId ? <SwitchLink switchId={switchId}>{nodeName}</SwitchLink> : nodeName}
          {isNeighbour && status === "new" && <Tag title="A polled switch has a link to it">neighbour</Tag>}
        </Group>
      ),
  },
  { key: "status", label: "Status", value: ({ status }) => STATUSES[status], render: statusOf },
  { key: "host", label: "Address", wrap: true, value: ({ host }) => host },
  { key: "detail", label: "Device", wrap: true, secondary: true, value: detailOf },
  { key: "version", label: "SNMP", secondary: true, value: ({ version }) => version && `v${version}` },
  {
    key: "community",
    label: "Community",
    help: "Which of your communities it answered to",
    secondary: true,
    value: ({ communityNumber }) => `No. ${communityNumber}`,
  },
];

const FAILURE_COLUMNS: Column<Discovery["failures"][number]>[] = [
  { key: "host", label: "Address", wrap: true, value: ({ host }) => host },
  { key: "reason", label: "Reason", wrap: true, value: ({ reason }) => reason },
];

export function Results({ discovery, onAdded }: { discovery: Discovery; onAdded: () => void }): ReactElement {
  const { id, items, failures, done } = discovery;
  // Nodes are selected as they are found, so it is the others that are remembered.
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const [tags, setTags] = useState<string[]>([]);
  const knownTags = useTags();
  const fresh = items.filter(({ status }) => status === "new").map(({ host }) => host);
  const hosts = fresh.filter((host) => !leftOut.includes(host));
  const add = useAction({
    run: () =>
      request("/switches/discovered", {
        method: "POST",
        body: { discoveryId: id, hosts, tags },
        schema: addedDiscoveredSchema,
      }),
    topics: SWITCH_TOPICS,
    done: ({ added }) => `Added ${countSwitches(added)}`,
    onSuccess: onAdded,
  });
  const choice = selectColumn<DiscoveredDevice>({
    nameOf: ({ status, nodeName }) => (status === "new" ? nodeName : null),
    isSelected: ({ host }) => !leftOut.includes(host),
    onChange: ({ host }, selected) => setLeftOut(selected ? leftOut.filter((one) => one !== host) : [...leftOut, host]),
  });
  const rank = ({ status }: DiscoveredDevice): number => LABELS.indexOf(STATUSES[status]);
  const controls = fresh.length > 0 && (
    <Group gap={6} align="start">
      <Button variant="default" px={8} onClick={() => setLeftOut(hosts.length > 0 ? fresh : [])}>
        {hosts.length > 0 ? "Select none" : "Select all"}
      </Button>
      <Button disabled={hosts.length === 0} loading={add.isPending} onClick={() => add.mutate()}>
        Add {countSwitches(hosts.length)}
      </Button>
      {/* Last, since it grows when it loses focus, which would move a button from under the click. */}
      <TagsInput size="xs" aria-label="Tags" placeholder="with tags" data={knownTags} value={tags} onChange={setTags} />
    </Group>
  );
  return (
    <>
      {(items.length > 0 || done) && (
        <Panel title="Devices found" flush>
          <LocalTable
            label="Devices found"
            rows={items.toSorted((a, b) => rank(a) - rank(b))}
            columns={fresh.length > 0 ? [choice, ...COLUMNS] : COLUMNS}
            rowKey={({ host }) => host}
            filters={[STATUS_FILTER]}
            controls={controls}
            empty={
              <Empty title="Nothing answered">
                A wrong community gets no answer either. Check the communities, the port, and that the switches list
                this server as a manager.
              </Empty>
            }
          />
        </Panel>
      )}
      {failures.length > 0 && (
        <Panel title="Not reached" flush>
          <LocalTable
            label="Not reached"
            urlPrefix="failures"
            pageSize={20}
            rows={failures}
            columns={FAILURE_COLUMNS}
            rowKey={({ host }) => host}
          />
        </Panel>
      )}
    </>
  );
}
