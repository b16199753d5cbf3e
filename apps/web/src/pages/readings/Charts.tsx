import { Button, Select } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { OPEN, useAlerts } from "../../alerts/queries.ts";
import { ChartGrid } from "../../chart/ChartGrid.tsx";
import type { HistoryChartProps } from "../../chart/HistoryChart.tsx";
import { RangePicker } from "../../chart/RangePicker.tsx";
import { rangeSearch } from "../../chart/range.ts";
import { applies, fieldOf, unitOf } from "../../readings/fields.tsx";
import { useUrlState } from "../../routing/url-state.ts";
import { compareLink } from "../compare/picking.tsx";

interface Chart {
  title: string;
  keys: readonly string[];
}

interface ChartsProps {
  kind: KindId;
  row: Row;
  charts: readonly Chart[];
  /** Folds even the first chart while it is flat. */
  foldFirst?: boolean;
}

/** The kind's usual charts, and a choice of any other number that history keeps. One with an open alert leads. */
export function Charts({ kind, row, charts, foldFirst }: ChartsProps): ReactElement | null {
  const [url, setUrl] = useUrlState();
  const alerts = useAlerts({ switchId: row.switchId, component: row.name, state: OPEN }).data?.items ?? [];
  const isAlerting = (key: string): boolean =>
    alerts.some(({ component, metric }) => component === row.name && metric === `${kind}.${key}`);
  const usual = charts
    .map(({ title, keys }) => ({ title, keys: keys.filter((key) => applies(row, key)) }))
    .filter(({ keys }) => keys.length > 0);
  const others = KINDS[kind].fields.filter(
    ({ key, type, metric }) =>
      metric && type === "number" && applies(row, key) && !usual.some(({ keys }) => keys.includes(key)),
  );
  const chosen = others.filter(({ key }) => usual.length === 0 || key === url.chart || isAlerting(key));
  const all: Chart[] = [...chosen.map(({ key, label }) => ({ title: label, keys: [key] })), ...usual];
  const wanted = all.filter(({ keys }) => keys.some((key) => key === url.chart || isAlerting(key)));
  const shown = [...new Set([...wanted, ...all])];
  if (shown.length === 0) return null;

  function propsOf({ title, keys }: Chart): HistoryChartProps {
    const fields = keys.map((key) => fieldOf(kind, key));
    return {
      title,
      help: fields.length === 1 ? fields[0]?.help : undefined,
      unit: fields[0] && unitOf(row, fields[0]),
      switchId: row.switchId,
      name: row.name,
      metrics: fields.map(({ key, label }) => ({ id: `${kind}.${key}`, label })),
    };
  }

  return (
    <>
      <RangePicker>
        {usual.length > 0 && others.length > 0 && (
          <Select
            size="xs"
            aria-label="Chart another metric"
            placeholder="Chart another metric"
            data={others.map(({ key, label }) => ({ value: key, label }))}
            value={url.chart ?? null}
            onChange={(key) => setUrl({ chart: key ?? undefined })}
          />
        )}
        <Button variant="default" renderRoot={(props) => <Link {...props} {...compareLink([row], rangeSearch(url))} />}>
          Compare with…
        </Button>
      </RangePicker>
      <ChartGrid charts={shown.map(propsOf)} leading={Math.max(foldFirst ? 0 : 1, wanted.length)} />
    </>
  );
}
