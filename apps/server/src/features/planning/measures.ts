import type { Measure } from "@trunkwatch/api/planning-forecast";

export interface MeasureInfo {
  measure: Measure;
  kind: "trunk" | "cacPool";
  key: string;
  /** Traffic rises and falls with the hour and the week. A booking stays until it is changed. */
  isTraffic: boolean;
}

export const FORECAST_MEASURES: readonly MeasureInfo[] = [
  { measure: "booked", kind: "cacPool", key: "usedPercent", isTraffic: false },
  { measure: "reserved", kind: "trunk", key: "pors.reservedPercent", isTraffic: false },
  { measure: "transmit", kind: "trunk", key: "txUtilizationPercent", isTraffic: true },
  { measure: "receive", kind: "trunk", key: "rxUtilizationPercent", isTraffic: true },
];

export const seriesId = (name: string, measure: Measure): string => `${measure} ${name}`;
