import type { KindId, Tier } from "@trunkwatch/passport/kinds";
import { DAY, HOUR, MINUTE } from "../../platform/runtime/clock.ts";

/** A stretch of the simulated past to sample. Its ends are ages at the start of the demo. */
export interface Span {
  newest: number;
  oldest: number;
  stepMs: number;
  tier: Tier;
  /** Limits it to the gauges of one kind, stored as hourly figures. `attributes` matches the names that it needs. */
  only?: { kind: KindId; attributes: RegExp };
}

/** How long the demo keeps every poll. Charts of anything older are drawn from hourly figures. */
export const HISTORY_DAYS = 1;

/** How long the network has been watched: all of last month, on any date. */
export const WATCHED_DAYS = 62;

const TRUNKS = { kind: "trunk", attributes: /^trk/ } as const;
const POOLS = { kind: "cacPool", attributes: /^(atmIf(Vpt)?|frAtm)(RowStatus|C[Aa].*Pool.*Value)$/ } as const;
const INTERFACES = {
  kind: "atmInterface",
  attributes: /^atmIf(RowStatus|AdminState|OperationalState|.xLinkUtilization)$/,
} as const;

/** In the order in which a visitor is likely to need them. */
export const SPANS: readonly Span[] = [
  { newest: 0, oldest: HOUR, stepMs: 2 * MINUTE, tier: "state" },
  { newest: 0, oldest: HOUR, stepMs: 5 * MINUTE, tier: "bulk" },
  { newest: HOUR, oldest: DAY, stepMs: 15 * MINUTE, tier: "state" },
  { newest: DAY, oldest: 42 * DAY, stepMs: DAY, tier: "state", only: POOLS },
  { newest: DAY, oldest: 35 * DAY, stepMs: 3 * HOUR, tier: "state", only: TRUNKS },
  { newest: DAY, oldest: 7 * DAY, stepMs: 3 * HOUR, tier: "state", only: INTERFACES },
  { newest: HOUR, oldest: DAY, stepMs: HOUR, tier: "bulk" },
];
