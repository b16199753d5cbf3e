import type { Overview } from "@trunkwatch/api";
import { Attached } from "@trunkwatch/passport/compact";
import { HEALTHS, KINDS, type KindId, TIERS } from "@trunkwatch/passport/kinds";
import { noHealthCounts, type SwitchView } from "../../network/snapshots/switch-view.ts";
import { COMPONENT_KINDS } from "../switches/index.ts";

/** One switch's part of the totals, flat, so that adding up thousands takes a millisecond or two. */
interface Summary {
  /** Pairs of a place in the table of kinds and healths, and the count there. Most places have none. */
  counts: number[];
  /** The kinds of a tier go stale together, so one of them speaks for it. */
  tiers: { kind: KindId; readings: number; missed: number }[];
}

const KINDS_BY_TIER = TIERS.map((tier) => COMPONENT_KINDS.filter((kind) => KINDS[kind].tier === tier));
const summaries = new Attached<SwitchView, Summary>();

function summarize(view: SwitchView): Summary {
  const counts: number[] = [];
  for (const [row, kind] of COMPONENT_KINDS.entries()) {
    const ofKind = view.counts(kind);
    for (const [column, health] of HEALTHS.entries())
      if (ofKind[health] > 0) counts.push(row * HEALTHS.length + column, ofKind[health]);
  }
  const tiers: Summary["tiers"] = KINDS_BY_TIER.map((kinds) => ({
    kind: kinds[0] ?? "switch",
    readings: kinds.reduce((sum, kind) => sum + view.readings(kind).length, 0),
    missed: kinds.reduce((sum, kind) => sum + view.missedCount(kind), 0),
  }));
  const summary = { counts, tiers };
  summaries.set(view, summary);
  return summary;
}

export function countAll(
  views: readonly SwitchView[],
  now: number,
): Pick<Overview, "switches" | "counts" | "staleReadings"> {
  const switches = { pending: 0, reachable: 0, unreachable: 0, paused: 0 };
  const totals = new Array<number>(COMPONENT_KINDS.length * HEALTHS.length).fill(0);
  let staleReadings = 0;
  for (const view of views) {
    switches[view.reachability]++;
    const { counts, tiers } = summaries.get(view) ?? summarize(view);
    for (let at = 0; at < counts.length; at += 2) {
      const place = counts[at] ?? 0;
      totals[place] = (totals[place] ?? 0) + (counts[at + 1] ?? 0);
    }
    for (const { kind, readings, missed } of tiers) staleReadings += view.isStale(kind, now) ? readings : missed;
  }
  const counts: Overview["counts"] = {};
  for (const [row, kind] of COMPONENT_KINDS.entries()) {
    const total = noHealthCounts();
    for (const [column, health] of HEALTHS.entries()) total[health] = totals[row * HEALTHS.length + column] ?? 0;
    counts[kind] = total;
  }
  return { switches, counts, staleReadings };
}
