import type { Row } from "@trunkwatch/api";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { formatQuantity } from "../../../format/quantity.ts";
import { fieldColumns, healthColumn, nameColumn } from "../../../readings/columns.tsx";
import { factOf } from "../../../readings/fields.tsx";
import { NodeLink } from "../../../readings/links.tsx";
import { useReadings } from "../../../readings/use-readings.ts";
import { CsvButton } from "../../../table/CsvButton.tsx";
import { type Column, toCells } from "../../../table/columns.ts";
import { Table } from "../../../table/Table.tsx";
import { Facts } from "../../../ui/Facts.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { Empty, Notice } from "../../../ui/states.tsx";
import styles from "../detail.module.css";

type Route = Row<"route">;

const PRIORITIES = [0, 1, 2, 3, 4];

const trunk = fieldColumns("trunk");
const TRUNK_COLUMNS = [
  healthColumn,
  nameColumn("Trunk"),
  trunk("remoteNode"),
  trunk("pors.cost", { secondary: false }),
  trunk("pors.delayMs", { label: "Delay", decimals: 1, secondary: false }),
];

const link = fieldColumns("signalling");
const PNNI_COLUMNS = [
  healthColumn,
  nameColumn("Link"),
  link("pnni.cbrWeight", { label: "CBR", secondary: false }),
  link("pnni.rtVbrWeight", { label: "rt-VBR" }),
  link("pnni.nrtVbrWeight", { label: "nrt-VBR" }),
  link("pnni.ubrWeight", { label: "UBR", secondary: false }),
];

export function RoutePanels({ route }: { route: Route }): ReactElement {
  const { switchId } = route;
  return (
    <>
      <Columns>
        <Decision route={route} />
        <Priorities route={route} />
      </Columns>
      <Columns>
        <Weights title="Trunk cost and delay" kind="trunk" switchId={switchId} columns={TRUNK_COLUMNS} />
        <Weights
          title="PNNI admin weights"
          kind="signalling"
          filter="protocol=pnni"
          switchId={switchId}
          columns={PNNI_COLUMNS}
        />
      </Columns>
    </>
  );
}

function Decision({ route }: { route: Route }): ReactElement {
  const { destination, noRouteExplanation, hops } = route;
  return (
    <Panel
      title="Last route decision"
      help="The switch shows only its latest decision, not a routing table."
      note={route.decidedAt}
    >
      {noRouteExplanation ? (
        <Notice tone="troubled" title={`${noRouteExplanation}.`}>
          {destination && `The request was for ${destination}.`}
        </Notice>
      ) : hops?.length ? (
        <>
          <ol className={styles.hops} aria-label="Hops">
            {[...new Set([...hops, destination ?? []].flat())].map((hop) => {
              const [, node, link] = /^EM\/(\S+)(.*)$/i.exec(hop) ?? [];
              return (
                <li key={hop}>
                  {node ? <NodeLink nodeName={node} /> : hop}
                  <span className="muted">{link}</span>
                </li>
              );
            })}
          </ol>
          <Facts
            facts={(["routeType", "costMetric", "delayMs", "bumpingPriority"] as const).map((key) =>
              factOf(route, key),
            )}
          />
        </>
      ) : (
        <Empty title="No route decision reported">
          The selector has not been asked yet, or the last destination was this node.
        </Empty>
      )}
    </Panel>
  );
}

function Priorities({ route }: { route: Route }): ReactElement {
  const {
    requestsBySetupPriority: requested,
    selectedBySetupPriority: selected,
    failedBySetupPriority: failed,
  } = route;
  const columns: Column<number>[] = [
    {
      key: "priority",
      label: "Setup priority",
      value: (at) => at,
      render: (at) => ["0 (highest)", 1, 2, 3, "4 (lowest)"][at],
    },
    { key: "requested", label: "Requested", numeric: true, value: (at) => requested?.[at] },
    { key: "selected", label: "Selected", numeric: true, value: (at) => selected?.[at] },
    { key: "failed", label: "Failed", numeric: true, value: (at) => failed?.[at] },
    {
      key: "share",
      label: "Failed share",
      numeric: true,
      render: (at) => {
        const [failures, requests] = [failed?.[at], requested?.[at]];
        return failures != null && requests ? formatQuantity((100 * failures) / requests, "%") : null;
      },
    },
  ];
  return (
    <Panel
      title="Requests by priority"
      note="since the counters were last reset"
      actions={<CsvButton name="Requests by priority" source={() => toCells(PRIORITIES, columns)} />}
      flush
    >
      <Table label="Requests by priority" columns={columns} rows={PRIORITIES} rowKey={String} />
    </Panel>
  );
}

interface WeightsProps<K extends KindId> {
  title: string;
  kind: K;
  switchId: string;
  filter?: string;
  columns: Column<Row<K>>[];
}

function Weights<K extends KindId>({ title, kind, switchId, filter, columns }: WeightsProps<K>): ReactElement | null {
  const rows = useReadings(kind, { switchId, filter, sort: "name", limit: 1000 }).data?.items;
  if (!rows?.length) return null;
  return (
    <Panel title={title} actions={<CsvButton name={title} source={() => toCells(rows, columns)} />} flush>
      <Table label={title} columns={columns} rows={rows} rowKey={({ name }) => name} isStale={({ stale }) => stale} />
    </Panel>
  );
}
