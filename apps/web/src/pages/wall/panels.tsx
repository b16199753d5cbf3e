import type { List, Row } from "@trunkwatch/api";
import type { Alert } from "@trunkwatch/api/alerts";
import { type MapStates, type MapView, statesOf } from "@trunkwatch/api/topology";
import { type ReactElement, type ReactNode, useRef } from "react";
import { formatCount, formatDuration, formatNumber } from "../../format/quantity.ts";
import { useClock } from "../../live/hooks.ts";
import { Meter } from "../../ui/Meter.tsx";
import { ToneIcon } from "../../ui/marks.tsx";
import { useSize } from "../map/use-size.ts";
import { isOut, nodeNames } from "../map/words.ts";
import { gravestFirst } from "./alert-order.ts";
import styles from "./panels.module.css";
import { MOST_ROWS } from "./use-wall-data.ts";

interface ListRow {
  /** The least that it needs, in ems. */
  height: number;
  content: ReactNode;
}

interface ListPanelProps {
  title: string;
  empty: string;
  total: number;
  rows: readonly ListRow[];
}

/** As many whole rows as fit, and the number of the rest. */
function ListPanel({ title, empty, total, rows }: ListPanelProps): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  const size = useSize(body);
  let spare = size ? size.height / size.fontSize : 0;
  const shown: ListRow[] = [];
  for (const row of rows) {
    if (row.height > spare) break;
    spare -= row.height;
    shown.push(row);
  }
  // A list that is cut short fills its panel, and a short one keeps its rows' own heights.
  const tracks = shown.map(({ height }) => (total > shown.length ? `minmax(0, ${height}fr)` : `${height}em`));
  return (
    <section className={styles.panel} aria-label={title}>
      <div className={styles.heading}>
        <h2>{title}</h2>
        {size && total > shown.length && <span>{formatNumber(total - shown.length)} more</span>}
      </div>
      <div ref={body} className={styles.body}>
        {total === 0 ? (
          <p className={styles.empty}>{empty}</p>
        ) : (
          <ol style={{ gridTemplateRows: tracks.join(" ") }}>{shown.map(({ content }) => content)}</ol>
        )}
      </div>
    </section>
  );
}

export function placeOf({ switchName, kind, component, farEnd }: Alert): string {
  return kind === "switch" ? switchName : `${switchName} ${component}${farEnd ? ` to ${farEnd}` : ""}`;
}

const impactOf = ({ affects, symptomCount }: Alert): string | null =>
  affects ?? (symptomCount > 0 ? formatCount(symptomCount, "symptom") : null);

function AlertRow({ alert, isNew }: { alert: Alert; isNew: boolean }): ReactElement {
  const { incidentSeverity: severity, acknowledged, muted, stale, flapping } = alert;
  const flag = (acknowledged && "acknowledged") || (muted && "muted") || (stale && "stale") || (flapping && "flapping");
  // Its largest unit alone, which leaves the room to the name.
  const age = useClock((now) =>
    formatDuration((now - Date.parse(alert.startedAt)) / 1000)
      .split(" ", 2)
      .join(" "),
  );
  const impact = impactOf(alert);
  return (
    <li
      className={styles.alert}
      data-tone={severity}
      data-new={isNew || undefined}
      data-quiet={acknowledged || muted || undefined}
    >
      <ToneIcon tone={severity} label={severity} />
      <p>
        <strong>{placeOf(alert)}</strong>
        <time dateTime={alert.startedAt}>{age}</time>
      </p>
      <p>
        <span className={styles.what}>{[alert.name, alert.label].filter(Boolean).join(" · ")}</span>
        <span className={styles.flag}>{flag || severity}</span>
      </p>
      {impact && (
        <p className={styles.impact} data-impact>
          {impact}
        </p>
      )}
    </li>
  );
}

export function AlertsPanel({ alerts, fresh }: { alerts: List<Alert>; fresh: readonly Alert[] }): ReactElement {
  const rows = gravestFirst(alerts.items)
    .slice(0, MOST_ROWS)
    .map((alert) => ({
      height: impactOf(alert) ? 4.8 : 3.6,
      content: <AlertRow key={alert.id} alert={alert} isNew={fresh.includes(alert)} />,
    }));
  return <ListPanel title="Alerts" empty="No active alerts" total={alerts.total} rows={rows} />;
}

interface Load {
  key: string;
  name: string;
  detail: string | null;
  percent: number | null;
}

function LoadPanel({
  loads,
  ...panel
}: { loads: Load[] } & Pick<ListPanelProps, "title" | "empty" | "total">): ReactElement {
  const content = ({ key, name, detail, percent }: Load): ReactElement => (
    <li key={key} className={styles.load}>
      <span>
        {name} <span className={styles.detail}>{detail}</span>
      </span>
      <Meter percent={percent} />
    </li>
  );
  return (
    <ListPanel {...panel} rows={loads.slice(0, MOST_ROWS).map((load) => ({ height: 1.75, content: content(load) }))} />
  );
}

const isMeasuredTrunk = (link: MapStates["links"][number]): boolean =>
  link.type === "trunk" && !link.stale && !isOut(link);

/** Each trunk once, in its busier direction. */
export function TrunksPanel({ topology }: { topology: MapView }): ReactElement {
  const { nodes, links } = topology.whole?.busiest ?? topology;
  const nameOf = nodeNames(nodes);
  const loads = links
    .filter((link) => link.type === "trunk" && !isOut(link))
    .flatMap(({ id, ends: [a, b] }) => {
      const [from, to] = (b.utilizationPercent ?? -1) > (a.utilizationPercent ?? -1) ? [b, a] : [a, b];
      const name = `${nameOf(from.nodeId)} → ${nameOf(to.nodeId)}`;
      return from.utilizationPercent === null
        ? []
        : { key: id, name, detail: from.name, percent: from.utilizationPercent };
    })
    .sort((a, b) => b.percent - a.percent);
  const total =
    topology.whole && loads.length > 0 ? statesOf(topology).links.filter(isMeasuredTrunk).length : loads.length;
  return <LoadPanel title="Busiest trunks" empty="No current utilization data" total={total} loads={loads} />;
}

export function PoolsPanel({ pools }: { pools: List<Row<"cacPool">> }): ReactElement {
  const loads = pools.items.map(({ switchId, switchName, name, usedPercent }) => ({
    key: `${switchId} ${name}`,
    name: switchName,
    detail: name,
    percent: usedPercent,
  }));
  return <LoadPanel title="Fullest pools" empty="No current CAC data" total={pools.total} loads={loads} />;
}
