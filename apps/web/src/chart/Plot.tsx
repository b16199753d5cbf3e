import { useElementSize } from "@mantine/hooks";
import { type ReactElement, type ReactNode, useState } from "react";
import {
  Area,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceArea,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { formatNumber, formatQuantity, scaleFor } from "../format/quantity.ts";
import { formatDateTime } from "../format/time.ts";
import { formatTick, timeTicks, valueTicks } from "./axes.ts";
import styles from "./chart.module.css";
import { type ChartData, known, lineStyle, type Series, seriesColor } from "./series.ts";

export interface PlotProps extends ChartData {
  height: number;
  onZoom?: (from: number, to: number) => void;
}

interface Point {
  time: number;
  index: number;
}

const HEADROOM = 1.03;
const DASHES = { solid: undefined, dashed: "4 4", dotted: "2 2" };
/** With more lines than this, their bands would hide them. */
const MOST_BANDS = 3;
const AXIS = { stroke: "var(--line-strong)", tickLine: false, tick: { fill: "var(--muted)", fontSize: 11 } };

/** The only file that imports recharts, so that it loads with the first chart and no sooner. */
export default function Plot(props: PlotProps): ReactElement {
  const { label, from, to, times, series, unit, thresholds = [], periods = [], height, onZoom } = props;
  const { ref, width } = useElementSize();
  const [drag, setDrag] = useState<[number, number]>();

  const values = [
    ...series.flatMap(({ avg, min, max }) => [avg, min, max].flatMap(known)),
    ...thresholds.map(({ value }) => value),
  ];
  const low = values.reduce((a, b) => Math.min(a, b), 0);
  const high = values.reduce((a, b) => Math.max(a, b), 0);
  const scale = scaleFor(unit ?? "", Math.max(high, -low));
  const top = unit === "%" ? high : high * HEADROOM;
  const ticks = valueTicks(low / scale.divisor, top / scale.divisor, !unit).map((tick) => tick * scale.divisor);

  function endDrag(): void {
    if (drag && Math.abs(drag[0] - drag[1]) > (to - from) / 100) onZoom?.(Math.min(...drag), Math.max(...drag));
    setDrag(undefined);
  }

  return (
    <div ref={ref} className={styles.plot} style={{ height }}>
      <span className={styles.unit}>{scale.unit}</span>
      {width > 0 && (
        <ComposedChart
          aria-label={`Chart of ${label}`}
          width={width}
          height={height}
          data={times.map((time, index): Point => ({ time, index }))}
          margin={{ top: 24, right: 14, bottom: 0, left: 0 }}
          syncId="time"
          syncMethod="value"
          onMouseDown={({ activeLabel }) =>
            onZoom && activeLabel && setDrag([Number(activeLabel), Number(activeLabel)])
          }
          onMouseMove={({ activeLabel }) => drag && activeLabel && setDrag([drag[0], Number(activeLabel)])}
          onMouseUp={endDrag}
          onMouseLeave={endDrag}
        >
          <CartesianGrid stroke="var(--line)" vertical={false} />
          <XAxis
            {...AXIS}
            dataKey="time"
            type="number"
            domain={[from, to]}
            allowDataOverflow
            padding={{ right: 3 }}
            ticks={timeTicks(from, to, Math.max(3, width / 80))}
            tickFormatter={formatTick}
            height={22}
          />
          <YAxis
            {...AXIS}
            axisLine={false}
            width="auto"
            interval={0}
            domain={[ticks[0] ?? 0, ticks.at(-1) ?? 1]}
            ticks={ticks}
            tickFormatter={(value: number) => formatNumber(value / scale.divisor)}
          />
          {periods.map((period) => (
            <ReferenceArea
              key={period.from}
              x1={Math.max(from, period.from)}
              x2={Math.min(to, period.to)}
              fill={`var(--${period.tone})`}
              fillOpacity={0.14}
            />
          ))}
          {series.length <= MOST_BANDS && series.map((one, order) => drawBand(one, order))}
          {series.map((one, order) => drawLine(one, order))}
          {thresholds.map(({ value, label, tone }) => (
            <ReferenceLine key={`${label} ${value}`} y={value} stroke={`var(--${tone})`} strokeDasharray="5 4" />
          ))}
          {drag && <ReferenceArea x1={drag[0]} x2={drag[1]} fill="var(--accent)" fillOpacity={0.15} />}
          <Tooltip
            isAnimationActive={false}
            filterNull={false}
            cursor={{ stroke: "var(--line-strong)" }}
            content={({ label: time }) => <Readout {...props} time={Number(time)} />}
          />
        </ComposedChart>
      )}
    </div>
  );
}

function drawBand({ min, max }: Series, order: number): ReactNode {
  if (!min || !max) return null;
  const band = ({ index }: Point): unknown => (min[index] == null ? null : [min[index], max[index]]);
  return (
    <Area
      key={order}
      dataKey={band}
      stroke="none"
      fill={seriesColor(order)}
      fillOpacity={0.16}
      activeDot={false}
      isAnimationActive={false}
    />
  );
}

function drawLine(series: Series, order: number): ReactElement {
  const { avg } = series;
  const color = seriesColor(order);
  const last = avg.findLastIndex((value) => value !== null);
  // A value between two gaps has no line to lie on, and a short history is too narrow to see.
  const hasDot = (index: number): boolean =>
    avg[index] != null && (index === last || (avg[index - 1] == null && avg[index + 1] == null));
  return (
    <Line
      key={order}
      dataKey={({ index }: Point) => avg[index]}
      stroke={color}
      strokeWidth={1.5}
      strokeDasharray={DASHES[lineStyle(series, order)]}
      dot={({ cx, cy, index }) => hasDot(index) && <circle key={index} cx={cx} cy={cy} r={2} fill={color} />}
      activeDot={{ r: 3, stroke: "var(--surface)" }}
      isAnimationActive={false}
    />
  );
}

function Readout({ time, times, series, unit }: ChartData & { time: number }): ReactNode {
  const index = times.indexOf(time);
  if (index < 0) return null;
  return (
    <div className={styles.readout}>
      <div className="muted">{formatDateTime(time)}</div>
      {series.map(({ label, avg, min, max, dashed }, order) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: labels can repeat
        <div key={order} className={styles.entry}>
          <i style={{ color: seriesColor(order), borderTopStyle: lineStyle({ dashed }, order) }} />
          {label}
          <b>{avg[index] == null ? "no data" : formatQuantity(avg[index], unit)}</b>
          {min?.[index] !== max?.[index] && (
            <span className="muted">
              {formatQuantity(min?.[index], unit)} to {formatQuantity(max?.[index], unit)}
            </span>
          )}
        </div>
      ))}
    </div>
  );
}
