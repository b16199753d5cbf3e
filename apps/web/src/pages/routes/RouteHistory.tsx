import { type RouteChange, type RouteHistoryQuery, routeHistorySchema } from "@trunkwatch/api/planning-routes";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatNumber, formatQuantity } from "../../format/quantity.ts";
import { formatDateTime } from "../../format/time.ts";
import { Moment } from "../../ui/Age.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { TOPIC } from "../planning/answers.ts";
import { EndLink, endName } from "../planning/columns.tsx";
import styles from "./routes.module.css";

const CAUSES: Record<RouteChange["cause"]["type"], string> = {
  down: "went out of service",
  up: "came into service",
  tandem: "has an end whose transit setting changed",
  metric: "changed its metric",
};

function routeText(route: RouteChange["after"], pnni: boolean): string {
  if (!route) return "no route";
  const delay = pnni ? "" : `, ${formatQuantity(route.delayMs, "ms")}`;
  return `${route.nodes.join(" → ")} (${pnni ? "admin weight" : "cost"} ${formatNumber(route.cost)}${delay})`;
}

function Change({ change: { at, before, after, cause }, pnni }: { change: RouteChange; pnni: boolean }): ReactElement {
  const [tone, word] = !after
    ? (["down", "Lost"] as const)
    : !before
      ? (["up", "Restored"] as const)
      : (["warning", "Changed"] as const);
  return (
    <li>
      <p>
        <Mark tone={tone}>{word}</Mark> <Moment at={at} />:{" "}
        {cause.ends.map((end, side) => (
          <span key={endName(end)}>
            {side > 0 && " – "}
            <EndLink end={end} />
          </span>
        ))}{" "}
        {CAUSES[cause.type]}
      </p>
      <p>To {routeText(after, pnni)}</p>
      <p className="muted">From {routeText(before, pnni)}</p>
    </li>
  );
}

export function RouteHistory({
  params,
}: {
  params: Record<keyof RouteHistoryQuery, string | undefined>;
}): ReactElement {
  const query = useApi(TOPIC, "/route-matrix/history", routeHistorySchema, { params });
  const since = query.data?.since;
  return (
    <Panel
      title="History"
      help="Of the best route by the links' states and metrics, whatever bandwidth was available."
      note={since ? `since ${formatDateTime(since)}` : undefined}
    >
      <Loaded query={query} height={60}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No change to this route has been seen" />
          ) : (
            <ol className={styles.history}>
              {items.map((change) => (
                <Change key={change.at} change={change} pnni={params.routing === "pnni"} />
              ))}
            </ol>
          )
        }
      </Loaded>
    </Panel>
  );
}
