import type { CsvCell } from "@trunkwatch/api/csv";
import type { Forecast } from "@trunkwatch/api/planning-forecast";
import type { CircuitUsage } from "@trunkwatch/api/planning-usage";

type Columns<Row> = Record<string, (row: Row) => CsvCell>;

const inDays = (seconds: number | null): number | null => (seconds === null ? null : Math.floor(seconds / 86.4) / 1000);

const PLACE: Columns<Forecast | CircuitUsage> = {
  Switch: (row) => row.switchName,
  Name: (row) => row.name,
  Label: (row) => row.label,
};
const AGE: Columns<Forecast | CircuitUsage> = { Stale: (row) => row.stale, "Read at (UTC)": (row) => row.readAt };

export const FORECAST_COLUMNS: Columns<Forecast> = {
  ...PLACE,
  "Far node": (row) => row.remoteNode,
  Measure: (row) => row.measure,
  "Now (%)": (row) => row.currentPercent,
  "95th percentile (%)": (row) => row.p95Percent,
  "Percentile from each": (row) => row.p95Resolution,
  "Period watched (%)": (row) => row.p95CoveragePercent,
  Outlook: (row) => row.outlook,
  "Days of history": (row) => row.daysWatched,
  "Trend (points a day)": (row) => row.perDay,
  "Estimated full (UTC)": (row) => row.fullAt?.slice(0, 10),
  "At the earliest": (row) => row.fullEarliestAt?.slice(0, 10),
  "At the latest": (row) => row.fullLatestAt?.slice(0, 10),
  ...AGE,
};

export const USAGE_COLUMNS: Columns<CircuitUsage> = {
  ...PLACE,
  Type: (row) => row.type,
  "Service category": (row) => row.serviceCategory,
  Health: (row) => row.health,
  "Estimated use": (row) => row.verdict,
  "Last traffic (UTC)": (row) => row.lastTrafficAt,
  "Seen idle (days)": (row) => inDays(row.idleSeconds),
  "Highest rate while idle (bit/s)": (row) => row.idlePeakBps,
  "Watched (days)": (row) => inDays(row.watchedSeconds),
  "First seen (UTC)": (row) => row.firstSeenAt,
  "Booked (bit/s)": (row) => row.bookedBps,
  "Committed rate (bit/s)": (row) => row.cirBps,
  ...AGE,
};

export function* csvOf<Row>(rows: readonly Row[], columns: Columns<Row>): Generator<CsvCell[]> {
  const cells = Object.values(columns);
  yield Object.keys(columns);
  for (const row of rows) yield cells.map((cell) => cell(row));
}
