import { TextInput } from "@mantine/core";
import { forecastSchema, forecastsSchema } from "@trunkwatch/api/planning-forecast";
import { type ReactElement, useEffect, useRef } from "react";
import type { Params } from "../../../api/client.ts";
import { useApi } from "../../../api/queries.ts";
import { DAY } from "../../../chart/range.ts";
import { formatCount } from "../../../format/quantity.ts";
import { useSwitchFilter, useTagFilters } from "../../../readings/filters.ts";
import { useUrlState } from "../../../routing/url-state.ts";
import { ServerTable } from "../../../table/ServerTable.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Notice } from "../../../ui/states.tsx";
import { Answer } from "../Answer.tsx";
import { refreshAnswers, TOPIC } from "../answers.ts";
import { optionsOf, UrlNumber, UrlSelect } from "../fields.tsx";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { Scope } from "../Scope.tsx";
import { FORECAST_COLUMNS, forecastKey } from "./columns.tsx";
import { ForecastChart } from "./ForecastChart.tsx";
import { MEASURE_NAMES, OUTLOOK_NAMES } from "./words.ts";

const PATH = "/planning/forecasts";
const TREND_DAYS = ["14", "30", "60", "90", "180", "365"].map((value) => ({ value, label: `Last ${value} days` }));

/** The midnight that ends a day, in the browser's zone. */
function endOfDay(day: string | undefined): string | undefined {
  const noon = Date.parse(`${day}T12:00`);
  return Number.isNaN(noon) ? undefined : new Date(new Date(noon + DAY).setHours(0)).toISOString();
}

function Settings({ resolution }: { resolution: string | undefined }): ReactElement {
  const [{ lastDay = "" }, setUrl] = useUrlState();
  return (
    <Panel title="Trend and period">
      <div className={styles.form}>
        <UrlSelect name="trendDays" label="Trend from" fallback="30" data={TREND_DAYS} />
        <UrlNumber name="fullPercent" label="Full at" unit="%" fallback="100" min={1} max={200} />
        <UrlNumber name="periodDays" label="Percentile of" unit="days" fallback="30" min={1} max={366} whole />
        <TextInput
          type="date"
          label="Up to and including"
          value={lastDay}
          onChange={({ currentTarget }) => setUrl({ lastDay: currentTarget.value })}
        />
        <p className={`${styles.wide} ${styles.basis}`}>
          {!lastDay && "Without a day, the period ends now. "}
          {resolution === "poll" && "Its percentiles are of single polls."}
          {resolution === "hour" && "Its percentiles are of hourly averages, which hide short bursts."}
        </p>
      </div>
    </Panel>
  );
}

export function ForecastPage(): ReactElement {
  const [url] = useUrlState();
  const { trendDays, fullPercent, periodDays, name, switchId, tag, q, measure, outlook } = url;
  const settings: Params = { trendDays, fullPercent, periodDays, periodEnd: endOfDay(url.lastDay) };
  const first = useApi(TOPIC, PATH, forecastsSchema, {
    params: { ...settings, name, switchId, tag, q, measure, outlook, limit: 20 },
    keepPrevious: true,
  });
  const [chartSwitch, chartMeasure, ...chartName] = url.chart?.split(" ") ?? [];
  const chosen = useApi(TOPIC, PATH, forecastsSchema, {
    params: { ...settings, switchId: chartSwitch, measure: chartMeasure, name: chartName.join(" ") },
    enabled: url.chart !== undefined,
    keepPrevious: true,
  });
  const pending = first.data?.pendingSwitches ?? 0;
  // Asks again until the history is read, and once more so that the table has all of it too.
  const wasPending = useRef(false);
  useEffect(() => {
    if (pending > 0 || wasPending.current) refreshAnswers({ cancelRefetch: pending === 0 });
    wasPending.current = pending > 0;
  }, [pending]);
  const filters = [
    useSwitchFilter(),
    ...useTagFilters(),
    { name: "measure", label: "Measure", options: optionsOf(MEASURE_NAMES) },
    { name: "outlook", label: "Outlook", options: optionsOf(OUTLOOK_NAMES) },
  ];

  return (
    <PlanningPage description="Where pools and trunks are heading, and how busy they have been. A date is given only where the history supports one.">
      <div className={styles.split}>
        <Settings resolution={first.data?.items[0]?.p95Resolution} />
        <Answer query={url.chart ? chosen : first}>
          {({ items, basis }) => {
            const row = items.find(({ fullAt }) => fullAt) ?? items[0];
            return row && <ForecastChart row={row} fullPercent={Number(fullPercent ?? 100)} basis={basis} />;
          }}
        </Answer>
      </div>
      {pending > 0 && (
        <Notice title="Still reading history.">
          The list lacks {formatCount(pending, "switch", "switches")} so far.
        </Notice>
      )}
      <Panel flush>
        <ServerTable
          label="Forecasts"
          topic={TOPIC}
          path={PATH}
          schema={forecastSchema}
          params={{ ...settings, name }}
          columns={FORECAST_COLUMNS}
          filters={filters}
          controls={<Scope name="name" />}
          rowKey={forecastKey}
          isStale={({ stale }) => stale}
          pageSize={50}
          empty={<Empty title="No pools or trunks">None has been read yet.</Empty>}
          serverCsv
        />
      </Panel>
    </PlanningPage>
  );
}
