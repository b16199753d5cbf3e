import { SegmentedControl, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import {
  METRICS_BY_ID,
  type Preview,
  previewSchema,
  type RuleDefinition,
  SERVICE_HEALTH,
} from "@trunkwatch/api/alert-rules";
import { subjectOfMetric } from "@trunkwatch/api/alert-text";
import { type ReactElement, useState } from "react";
import { request } from "../../../api/client.ts";
import { chartCells } from "../../../chart/series.ts";
import { TimeChart } from "../../../chart/TimeChart.tsx";
import { formatCount, formatDuration, formatNumber } from "../../../format/quantity.ts";
import { inSentence } from "../../../format/words.ts";
import { NamedLink } from "../../../readings/links.tsx";
import { CsvButton } from "../../../table/CsvButton.tsx";
import { type Column, toCells } from "../../../table/columns.ts";
import { Table } from "../../../table/Table.tsx";
import { Moment } from "../../../ui/Age.tsx";
import { Figures } from "../../../ui/Facts.tsx";
import { Columns, Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded, Notice } from "../../../ui/states.tsx";
import { previewChart } from "./preview-chart.ts";

type Draft = Omit<RuleDefinition, "enabled">;
type Place = { switchId: string; switchName: string; component: string; label?: string | null };

const placeText = ({ switchName, component }: Place): string => `${switchName} ${component}`;

const RANGES = [
  { value: "1", label: "1 h" },
  { value: "6", label: "6 h" },
  { value: "24", label: "24 h" },
  { value: "168", label: "7 d" },
];

interface RankingProps<Row> {
  title: string;
  note?: string | false;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
}

function Ranking<Row extends Place>({ title, note, rows, columns }: RankingProps<Row>): ReactElement {
  return (
    <Panel title={title} note={note} actions={<CsvButton name={title} source={() => toCells(rows, columns)} />} flush>
      <Table
        label={title}
        rows={rows}
        columns={columns}
        rowKey={({ switchId, component }) => `${switchId} ${component}`}
      />
    </Panel>
  );
}

function Result({ rule, preview, controls }: { rule: Draft; preview: Preview; controls: ReactElement }): ReactElement {
  const { components, now, history } = preview;
  const kind = subjectOfMetric(METRICS_BY_ID.get(rule.metric));
  const hasHistory = rule.metric !== SERVICE_HEALTH;
  const watched = formatCount(components, inSentence(kind.label), inSentence(kind.plural));
  const place = {
    key: "place",
    label: kind.label,
    wrap: true,
    value: placeText,
    render: ({ component, ...rest }: Place) => (
      <NamedLink {...rest} name={component} kind={hasHistory ? METRICS_BY_ID.get(rule.metric)?.kind : undefined} />
    ),
  };
  const chart = previewChart(rule, preview);
  const since = (
    <>
      since <Moment at={history.from} />
    </>
  );
  const past = [
    { label: "Would have fired", value: formatCount(history.alerts, "time"), note: since },
    { label: "Time firing", value: formatDuration(history.firingSeconds), note: "all alerts added up" },
  ];
  if (components === 0)
    return (
      <Notice title={`It would watch ${watched}.`}>
        There is none in its scope, or narrower rules override it on all of them.
      </Notice>
    );
  return (
    <>
      <Figures
        facts={[
          {
            label: rule.forSeconds > 0 ? "Past the threshold now" : "Would fire now",
            value: formatNumber(now.total),
            note: `of ${watched}`,
          },
          ...(hasHistory ? past : []),
        ]}
      />
      {hasHistory && history.replayed < components && (
        <Notice title={`History was replayed for ${formatNumber(history.replayed)} of the ${watched}.`}>
          A preview replays at most {formatNumber(history.sampleLimit)} samples. Choose a shorter time or a narrower
          scope to see all.
        </Notice>
      )}
      {hasHistory && (
        <Panel
          title="Replayed on history"
          help="Shaded where at least one alert would have been firing."
          actions={
            <>
              {controls}
              <CsvButton name="Rule preview" source={() => chartCells(chart)} />
            </>
          }
        >
          <TimeChart {...chart} height={220} />
        </Panel>
      )}
      <Columns minWidth={340}>
        {now.total > 0 && (
          <Ranking
            title="Now"
            note={now.total > now.items.length && `the worst ${now.items.length}`}
            rows={now.items}
            columns={[place, { key: "value", label: "Value", numeric: true, value: ({ value }) => value }]}
          />
        )}
        {history.alerts > 0 && (
          <Ranking
            title="Noisiest"
            rows={history.noisiest}
            columns={[
              place,
              { key: "alerts", label: "Alerts", numeric: true, value: ({ alerts }) => alerts },
              {
                key: "time",
                label: "Firing",
                numeric: true,
                value: ({ firingSeconds }) => formatDuration(firingSeconds),
              },
            ]}
          />
        )}
      </Columns>
    </>
  );
}

/** What the rule in the form would do. `draft` is undefined while the form does not make a rule. */
export function PreviewPanel({
  draft,
  ruleId,
}: {
  draft: Draft | undefined;
  ruleId: string | undefined;
}): ReactElement {
  const [hours, setHours] = useState("24");
  // Words do not change what a rule does.
  const wanted = draft && { ...draft, name: "Preview", note: null, runbookUrl: null };
  const [settled] = useDebouncedValue(JSON.stringify(wanted), 300);
  const query = useQuery({
    queryKey: ["alert-preview", settled, ruleId, hours],
    async queryFn({ signal }) {
      const rule: Draft = JSON.parse(settled);
      const body = { rule, ruleId, hours: Number(hours) };
      return {
        rule,
        preview: await request("/alert-rules/preview", { method: "POST", body, schema: previewSchema, signal }),
      };
    },
    enabled: settled !== undefined,
    placeholderData: keepPreviousData,
  });
  if (!draft) {
    return (
      <Panel title="Preview">
        <Empty title="Choose a metric and a threshold">
          Then you see here what would fire now, and how often it would have fired in the past.
        </Empty>
      </Panel>
    );
  }
  const outdated = query.isPlaceholderData || settled !== JSON.stringify(wanted);
  const controls = <SegmentedControl aria-label="How far back" data={RANGES} value={hours} onChange={setHours} />;
  return (
    <Stack component="section" aria-label="Preview" aria-busy={outdated} gap="var(--gap)" opacity={outdated ? 0.6 : 1}>
      <Loaded query={query} height={360}>
        {(result) => <Result {...result} controls={controls} />}
      </Loaded>
    </Stack>
  );
}
