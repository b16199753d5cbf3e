import { Link } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import type { ReactElement, ReactNode } from "react";
import { formatQuantity } from "../../format/quantity.ts";
import { rowKey } from "../../readings/columns.tsx";
import { ComponentLink, listLink } from "../../readings/links.tsx";
import { Meter } from "../../ui/Meter.tsx";
import { StaleMark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import styles from "./Rankings.module.css";

export function BusiestTrunks({ rows, tag }: { rows: readonly Row<"trunk">[]; tag?: string }): ReactElement {
  const all = <Link {...listLink("trunk", { tag, sort: "utilizationPercent", order: "desc" })}>All trunks</Link>;
  return (
    <Panel title="Busiest trunks" note="utilization" actions={all} flush>
      <Ranking
        rows={rows}
        empty="No utilization data yet"
        percent={(row) => row.utilizationPercent}
        detail={(row) => [
          row.remoteNode && `to ${row.remoteNode}`,
          row.speedBps && formatQuantity(row.speedBps, "bit/s"),
        ]}
      />
    </Panel>
  );
}

export function FullestPools({ rows, tag }: { rows: readonly Row<"cacPool">[]; tag?: string }): ReactElement {
  return (
    <Panel
      title="Fullest pools"
      note="CAC usage"
      actions={<Link {...listLink("cacPool", { tag })}>All pools</Link>}
      flush
    >
      <Ranking
        rows={rows}
        empty="No CAC data yet"
        percent={(row) => row.usedPercent}
        detail={({ availableBps: room }) => [
          room !== null && `${formatQuantity(Math.abs(room), "bit/s")} ${room < 0 ? "over capacity" : "available"}`,
        ]}
      />
    </Panel>
  );
}

interface RankingProps<R> {
  rows: readonly R[];
  empty: string;
  percent: (row: R) => number | null;
  detail: (row: R) => ReactNode[];
}

function Ranking<R extends Row>({ rows, empty, percent, detail }: RankingProps<R>): ReactElement {
  if (rows.length === 0) return <Empty title={empty} />;
  return (
    <ol className={styles.ranking}>
      {rows.map((row) => (
        <li key={rowKey(row)}>
          <div>
            <ComponentLink switchId={row.switchId} kind={row.kind} name={row.name} main>
              {row.switchName} {row.name}
            </ComponentLink>{" "}
            {row.stale && <StaleMark readAt={row.readAt} />}
            <div className={styles.detail}>{[...detail(row), row.label].filter(Boolean).join(" · ")}</div>
          </div>
          <Meter percent={percent(row)} quiet={row.stale} />
        </li>
      ))}
    </ol>
  );
}
