import type { UseQueryResult } from "@tanstack/react-query";
import { MAX_PAGE_SIZE, type Row } from "@trunkwatch/api";
import { type OffRoute, type OffRoutes, offRoutesSchema } from "@trunkwatch/api/planning-connections";
import type { ReactElement, ReactNode } from "react";
import { useApi } from "../../../api/queries.ts";
import { formatNumber } from "../../../format/quantity.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { Mark } from "../../../ui/marks.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Failure } from "../../../ui/states.tsx";
import { ANSWER_TIMEOUT_MS, TOPIC } from "../../planning/answers.ts";
import { CONNECTION_COLUMNS, EXTRA_COLUMNS, extraText } from "./columns.tsx";

/** The panel and every row of the list share one request. */
function useOffRoutes(): UseQueryResult<OffRoutes> {
  const [{ switchId, tag }] = useUrlState();
  const params = { switchId, tag, limit: MAX_PAGE_SIZE };
  return useApi(TOPIC, "/pors-connections/off-route", offRoutesSchema, { params, timeoutMs: ANSWER_TIMEOUT_MS });
}

export function OffRouteFlag({ row: { switchId, name, pathState } }: { row: Row<"porsConnection"> }): ReactNode {
  const found = useOffRoutes().data?.items.find(
    (one) =>
      (one.switchId === switchId && one.name === name) || (one.remoteSwitchId === switchId && one.remoteName === name),
  );
  return (
    found &&
    pathState === "pathUp" &&
    !found.manualPath && <Mark tone="warning">Off best route: {extraText(found)}</Mark>
  );
}

const COLUMNS: Column<OffRoute>[] = [
  ...CONNECTION_COLUMNS,
  ...EXTRA_COLUMNS,
  {
    key: "path",
    label: "Path taken",
    wrap: true,
    secondary: true,
    value: ({ path, manualPath }) => path.join(" → ") + (manualPath ? " (manual path)" : ""),
  },
  { key: "best", label: "Best route", wrap: true, secondary: true, value: ({ best }) => best.join(" → ") },
];

export function OffRoutePanel(): ReactElement | null {
  const { data, error, refetch } = useOffRoutes();
  if (!error && !data?.total) return null;
  const listed = data && data.total > data.items.length ? `the ${formatNumber(data.items.length)} worst of ` : "";
  return (
    <Panel
      title="Off best route"
      help="A path stays on its detour after a repair, until path optimization moves it back. The best route is an estimate from polled trunks."
      note={data && listed + formatNumber(data.total)}
      flush
    >
      {error && <Failure error={error} onRetry={() => void refetch()} />}
      {data && (
        <LocalTable
          label="Connections off their best route"
          rows={data.items}
          columns={COLUMNS}
          rowKey={({ switchId, name }) => `${switchId} ${name}`}
          pageSize={5}
          urlPrefix="off."
        />
      )}
    </Panel>
  );
}
