import type { CircuitUsage, Usage, UsageQuery } from "@trunkwatch/api/planning-usage";
import { isWithin, type ReadingOf } from "@trunkwatch/passport/kinds";
import { judgeUse, USE_VERDICTS, type UseSummary, type UseVerdict } from "@trunkwatch/passport/planning";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { Ranking, type SortKey, wordMatcher, wordsOf } from "../readings/index.ts";
import { basisOf } from "./basis.ts";
import type { UseRecords } from "./usage-store.ts";
import type { Planner } from "./workload.ts";

interface Judged {
  view: SwitchView;
  circuit: ReadingOf<"circuit">;
  use: UseSummary;
}

const SORT_KEYS: Record<NonNullable<UsageQuery["sort"]> | "default", (judged: Judged) => SortKey> = {
  // Otherwise those that are silent but hardly watched would be lost among those in use.
  default: ({ use }) => USE_VERDICTS.indexOf(use.verdict) - 1 + 1 / (1 + (use.idleSeconds ?? 0)),
  idleSeconds: ({ use }) => use.idleSeconds,
  lastTrafficAt: ({ use }) => use.lastTrafficAt ?? (use.verdict === "unmeasured" ? null : 0),
  watchedSeconds: ({ use }) => use.watchedSeconds,
  verdict: ({ use }) => USE_VERDICTS.indexOf(use.verdict),
  bookedBps: ({ circuit }) => circuit.bookedBps,
  switchName: ({ view }) => view.name,
  name: ({ circuit }) => circuit.name,
};

function rowOf({ view, circuit, use }: Judged, now: number): CircuitUsage {
  const { name, type, serviceCategory, health, readAt, bookedBps } = circuit;
  return {
    switchId: view.id,
    switchName: view.name,
    label: view.labelOf(circuit)?.label ?? null,
    stale: circuit.stale || view.isStale("circuit", now),
    ...{ name, type, serviceCategory, health, readAt, bookedBps },
    cirBps: circuit.frameRelay?.cirBps ?? null,
    ...use,
    lastTrafficAt: isoTime(use.lastTrafficAt),
    firstSeenAt: isoTime(use.firstSeenAt),
  };
}

/** A channel books from its virtual path, so where both fall under one verdict only the path's booking counts. */
function addUp(summary: Usage["summary"], judged: readonly Judged[]): void {
  const paths = new Map<string, UseVerdict>();
  for (const { circuit, use } of judged)
    if (circuit.type === "vpt" && circuit.bookedBps) paths.set(circuit.name, use.verdict);
  for (const { circuit, use } of judged) {
    const counted = paths.size > 0 && paths.get(circuit.name.slice(0, circuit.name.lastIndexOf(" "))) === use.verdict;
    summary[use.verdict].circuits++;
    if (!counted) summary[use.verdict].bookedBps += circuit.bookedBps ?? 0;
  }
}

export async function usageFor(
  { network, clock, workload }: Planner,
  records: UseRecords,
  query: UsageQuery,
): Promise<Usage> {
  const now = clock.now();
  const views = network.all(query);
  const words = wordsOf(query.q);
  const sortKey = SORT_KEYS[query.sort ?? "default"];
  const ranking = new Ranking<Judged>(query.offset + query.limit, query.order);
  const none = (): Usage["summary"][UseVerdict] => ({ circuits: 0, bookedBps: 0 });
  const summary = { idle: none(), undecided: none(), unmeasured: none(), inUse: none() };

  await records.forgetOutdated();
  for (const view of views) {
    const record = await records.of(view.id);
    const judged = view
      .readings("circuit")
      .filter(wordMatcher(view, "circuit", words))
      .filter(({ name }) => !query.under || isWithin(name, query.under))
      .map((circuit) => ({ view, circuit, use: judgeUse(record, circuit, query) }));
    addUp(summary, judged);
    for (const one of judged) if (!query.verdict || one.use.verdict === query.verdict) ranking.offer(sortKey(one), one);
    await workload.pause();
  }
  const items = ranking
    .items()
    .slice(query.offset)
    .map((judged) => rowOf(judged, now));
  return { items, total: ranking.total, summary, basis: basisOf(views, ["circuit"], now) };
}
