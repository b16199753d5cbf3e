import { SegmentedControl } from "@mantine/core";
import type { Row } from "@trunkwatch/api";
import type { Route } from "@trunkwatch/api/planning";
import { type BestRoute, bestRouteSchema } from "@trunkwatch/api/planning-connections";
import { hasManualPath } from "@trunkwatch/passport/planning";
import type { ReactElement } from "react";
import { useApi } from "../../../api/queries.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { Table } from "../../../table/Table.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { endName, METRIC_COLUMNS } from "../../planning/columns.tsx";
import { PathMap } from "../../planning/RoutingMap.tsx";
import { extraText } from "./columns.tsx";

type Connection = Row<"porsConnection">;

const trunksOf = ({ trunks }: Route): string => trunks.map(({ from }) => endName(from)).join(" → ");

function noteOf({ path, complete, offBestRoute }: BestRoute): string | undefined {
  if (!path) return "down, so only its ends are marked";
  if (!complete) return "trunks between nodes that are not polled are missing";
  return offBestRoute === false ? "on its best route" : undefined;
}

function Path({ row, reply }: { row: Connection; reply: BestRoute }): ReactElement {
  const [url, setUrl] = useUrlState();
  const { path, best } = reply;
  const drawn = best && url.draw === "best" ? best : path;
  const hops = drawn?.trunks ?? [];
  const pinned = hasManualPath(row);
  return (
    <>
      {best && (
        <Notice tone="warning" title={`Off its best route: ${extraText(reply)}.`}>
          Its best route now is {trunksOf(best)}, as estimated from polled trunks.{" "}
          {pinned
            ? `Its path is ${row.pathType}, so it will not move.`
            : "Path optimization will move it, where that is enabled."}
        </Notice>
      )}
      <Panel
        title="Path"
        note={noteOf(reply)}
        flush
        actions={
          best && (
            <SegmentedControl
              size="xs"
              aria-label="Draw"
              data={[
                { value: "path", label: "Path taken" },
                { value: "best", label: "Best route" },
              ]}
              value={drawn === best ? "best" : "path"}
              onChange={(draw) => setUrl({ draw: draw === "best" ? draw : undefined })}
            />
          )
        }
      >
        <PathMap
          routing="pors"
          ends={[row.nodeName, row.remoteNode].flatMap((name) => name?.toUpperCase() ?? [])}
          hops={hops}
        />
        {hops.length > 0 && (
          <Table
            label="Hops"
            columns={METRIC_COLUMNS}
            rows={hops}
            rowKey={({ linkId }) => linkId}
            isStale={({ stale }) => stale}
          />
        )}
      </Panel>
    </>
  );
}

export function PathPanel({ row }: { row: Connection }): ReactElement {
  const { switchId, name } = row;
  const query = useApi("readings", "/pors-connections/best-route", bestRouteSchema, {
    params: { switchId, name },
    switchId,
  });
  return (
    <Loaded query={query} height={400}>
      {(reply) => <Path row={row} reply={reply} />}
    </Loaded>
  );
}
