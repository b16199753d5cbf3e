import { ActionIcon, Group, Select } from "@mantine/core";
import { IconX } from "@tabler/icons-react";
import { useQueries } from "@tanstack/react-query";
import { listOf, type Row, rowSchema } from "@trunkwatch/api";
import { KINDS } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { request } from "../../api/client.ts";
import { TimeRangeControl } from "../../chart/TimeRangeControl.tsx";
import { formatCount } from "../../format/quantity.ts";
import { useDirectory } from "../../readings/directory.ts";
import { unitOf } from "../../readings/fields.tsx";
import { NamedLink } from "../../readings/links.tsx";
import { useUrlState } from "../../routing/url-state.ts";
import type { Column } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { CopyLinkButton } from "../../ui/CopyLinkButton.tsx";
import { HealthMark } from "../../ui/marks.tsx";
import { Page } from "../../ui/Page.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Notice } from "../../ui/states.tsx";
import { AddComponent } from "./AddComponent.tsx";
import { CompareCharts, type Line } from "./CompareCharts.tsx";
import { chartableFields, chooseMetrics } from "./metrics.ts";
import { MAX_PICKS, type Picked, pickKey, picksText, readPicks } from "./picks.ts";

interface Entry extends Picked {
  switchName: string;
  /** Null for a component that is gone. Its history may still be there. */
  row: Row | null | undefined;
}

function useEntries(picks: readonly Picked[]): Entry[] {
  const directory = useDirectory();
  const rows = useQueries({
    queries: picks.map(({ kind, switchId, name }) => {
      const [path, params] = [`/${KINDS[kind].path}`, { switchId, name }];
      return {
        queryKey: ["readings", path, params],
        queryFn: () => request(path, { params, schema: listOf(rowSchema(kind)) }),
        // `/switches` lists switches, not readings.
        enabled: kind !== "switch",
        meta: { switchId },
      };
    }),
  });
  return picks.map((pick, index) => {
    const found = rows[index]?.data;
    const switchName = directory?.find(({ id }) => id === pick.switchId)?.name ?? (directory ? "Removed switch" : "");
    return { ...pick, switchName, row: found && (found.items[0] ?? null) };
  });
}

const titleOf = ({ kind, switchName, name }: Entry): string =>
  kind === "switch" ? switchName : `${switchName} ${name}`;

function columnsOf(remove: (entry: Entry) => void): Column<Entry>[] {
  return [
    {
      key: "name",
      label: "Component",
      wrap: true,
      render: ({ row, ...entry }) => <NamedLink {...entry} label={row?.label} />,
    },
    { key: "kind", label: "Kind", secondary: true, value: ({ kind }) => KINDS[kind].label },
    {
      key: "health",
      label: "Health now",
      render: ({ row }) =>
        row === null
          ? "No longer polled"
          : row && <HealthMark health={row.health} stale={row.stale} readAt={row.readAt} />,
    },
    {
      key: "remove",
      label: "Remove",
      width: 1,
      render: (entry) => (
        <ActionIcon size="sm" aria-label={`Remove ${titleOf(entry)}`} onClick={() => remove(entry)}>
          <IconX size={14} aria-hidden />
        </ActionIcon>
      ),
    },
  ];
}

export function ComparePage(): ReactElement {
  const [url, setUrl] = useUrlState();
  const { picks, skipped } = readPicks(url.of);
  const entries = useEntries(picks);
  const chosenIds = url.metric?.split(",") ?? [];
  const metrics = chooseMetrics([...new Set(picks.map(({ kind }) => kind))], chosenIds);
  const setPicks = (next: readonly Picked[]): void => setUrl({ of: picksText(next) }, { push: true });
  const lines = entries.flatMap((entry): Line[] => {
    const field = metrics.get(entry.kind);
    if (!field) return [];
    const metric = { id: `${entry.kind}.${field.key}`, label: field.label };
    const label = [titleOf(entry), entry.row?.label].filter(Boolean).join(" · ");
    return [{ switchId: entry.switchId, name: entry.name, label, metric, unit: unitOf(entry.row ?? {}, field) }];
  });
  return (
    <Page
      title="Compare"
      actions={
        <>
          <CopyLinkButton />
          <TimeRangeControl />
        </>
      }
    >
      {skipped > 0 && (
        <Notice title={`${formatCount(skipped, "component")} in this link could not be shown.`}>
          The link is damaged, or names more than {MAX_PICKS}.
        </Notice>
      )}
      <Group gap={8} align="flex-end">
        {[...metrics].map(([kind, field]) => (
          <Select
            key={kind}
            size="xs"
            w={240}
            label={metrics.size > 1 ? `Metric for ${KINDS[kind].plural}` : "Metric"}
            allowDeselect={false}
            data={chartableFields(kind).map(({ key, label, unit }) => ({
              value: `${kind}.${key}`,
              label: unit ? `${label} (${unit})` : label,
            }))}
            value={`${kind}.${field.key}`}
            onChange={(id) =>
              setUrl({ metric: [...chosenIds.filter((old) => !old.startsWith(`${kind}.`)), id].join() })
            }
          />
        ))}
        <AddComponent picks={picks} onAdd={(pick) => setPicks([...picks, pick])} />
      </Group>
      <CompareCharts lines={lines} />
      <Panel flush>
        {picks.length === 0 ? (
          <Empty title="Nothing to compare yet">
            Add a component above, or press Compare in any list and tick its rows.
          </Empty>
        ) : (
          <Table
            label="Compared components"
            columns={columnsOf((entry) => setPicks(picks.filter((pick) => pickKey(pick) !== pickKey(entry))))}
            rows={entries}
            rowKey={pickKey}
          />
        )}
      </Panel>
    </Page>
  );
}
