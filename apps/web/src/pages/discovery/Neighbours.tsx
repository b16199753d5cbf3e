import { listOf } from "@trunkwatch/api";
import { type Neighbour, neighbourSchema } from "@trunkwatch/api/discovery";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import type { Column } from "../../table/columns.ts";
import { Table } from "../../table/Table.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";

const TITLE = "Neighbours not polled";
const MAX_ROWS = 6;
const COLUMNS: Column<Neighbour>[] = [
  { key: "nodeName", label: "Node", value: ({ nodeName }) => nodeName },
  { key: "seenFrom", label: "Seen from", wrap: true, value: ({ seenFrom }) => seenFrom.join(", ") },
];

export function Neighbours(): ReactElement {
  const query = useApi("switches", "/neighbours", listOf(neighbourSchema));
  const total = query.data?.total ?? 0;
  return (
    <Panel
      title={TITLE}
      help="Nodes at the far end of a polled switch's trunks or PNNI links."
      note={total > MAX_ROWS && `the first ${MAX_ROWS} of ${formatNumber(total)}`}
      flush
    >
      <Loaded query={query} height={80}>
        {({ items }) =>
          items.length > 0 ? (
            <Table label={TITLE} rows={items.slice(0, MAX_ROWS)} columns={COLUMNS} rowKey={(row) => row.nodeName} />
          ) : (
            <Empty title="None">No polled switch has a link to a node that is not polled.</Empty>
          )
        }
      </Loaded>
    </Panel>
  );
}
