import { setTimeout as sleep } from "node:timers/promises";
import { catalogOf, SYSTEM } from "@trunkwatch/mib";
import { columnsFor, deriveTier, switchReading, type TierState } from "@trunkwatch/passport";
import type { KindId, Readings } from "@trunkwatch/passport/kinds";
import type { Column } from "@trunkwatch/snmp";
import type { Block } from "../../network/history/block.ts";
import { mergeBlocks } from "../../network/history/shards.ts";
import { blockOfPoll, insertBlock, LEVELS } from "../../network/history/store.ts";
import type { Services } from "../../network/services.ts";
import { DAY, floorTo, HOUR, MINUTE } from "../../platform/runtime/clock.ts";
import type { Past } from "./past.ts";
import type { Span } from "./spans.ts";

/** Over a longer interval a counter could wrap unseen, so each sample then gets a read of its own just before it. */
const MAX_RATE_INTERVAL = 15 * MINUTE;
const BASELINE_MS = 5 * MINUTE;
const LULL_MS = 5;
const MAX_WAIT_MS = 500;
/** No request was really sent, so these stay unknown. */
const UNMEASURED = { pollDurationMs: null, pollRequests: null, pollTimeouts: null };

/** Makes the function that derives a node's readings at a time, as a poll would. Call it with rising times. */
function sampler(past: Past, nodeName: string, { tier, only }: Span): (at: number) => Readings {
  const { family, view } = past.network.node(nodeName);
  const polled = columnsFor(family, tier);
  const wanted = polled.filter((oid) => {
    const attribute = catalogOf(family).locate(oid)?.attribute;
    return !only || (attribute && attribute.syntax.kind !== "counter" && only.attributes.test(attribute.name));
  });
  const columns = new Map<string, Column>(polled.map((oid) => [oid, { complete: true, rows: new Map() }]));
  let previous: TierState | undefined;

  return (at) => {
    past.time = at;
    const reachable = !past.network.isFailed(nodeName);
    const uptimeTicks = Number(view.get(SYSTEM.sysUpTime)?.value);
    const uptimeSeconds = reachable ? Math.floor(uptimeTicks / 100) : null;
    const node =
      tier === "state" ? [switchReading({ ...UNMEASURED, reachable, partial: false, uptimeSeconds, at })] : [];
    if (!reachable) return { switch: node };
    for (const [position, rows] of view.columns(wanted).entries())
      columns.set(wanted[position] ?? "", { complete: true, rows });
    previous = deriveTier({ family, tier, columns, at, uptimeTicks, previous: only ? undefined : previous }).state;
    return { ...previous.readings, switch: node };
  };
}

/** The span's times, grouped by the hour or day that they are stored under. */
function periodsOf({ newest, oldest, stepMs, only }: Span, origin: number): number[][] {
  const end = only ? floorTo(origin - newest, HOUR) : origin - newest;
  const periods = new Map<number, number[]>();
  for (let at = end - oldest + newest; at < end; at += stepMs) {
    const period = floorTo(at, only ? DAY : HOUR);
    periods.set(period, [...(periods.get(period) ?? []), at]);
  }
  return [...periods.values()];
}

/** Waits for a lull in polling. Otherwise each request of a live poll would wait for a sample, and take seconds in all. */
async function awaitPollingLull(poller: Services["poller"]): Promise<void> {
  const latest = performance.now() + MAX_WAIT_MS;
  do await sleep(1);
  while (performance.now() < Math.min(poller.lastProgress + LULL_MS, latest));
}

async function fillSpan(
  { db, network, poller, stopping }: Services,
  past: Past,
  span: Span,
  [nodeName, switchId]: [string, string],
): Promise<void> {
  const { stepMs, only } = span;
  const sample = sampler(past, nodeName, span);
  const kinds = new Set<KindId>(only ? [only.kind] : []);
  for (const times of periodsOf(span, past.network.world.origin)) {
    const blocks = new Map<KindId, Block[]>();
    for (const at of times) {
      await awaitPollingLull(poller);
      if (!only && (kinds.size === 0 || stepMs > MAX_RATE_INTERVAL)) sample(at - BASELINE_MS);
      const readings = sample(at);
      if (!only) for (const kind of Object.keys(readings) as KindId[]) if (readings[kind]?.length) kinds.add(kind);
      // While the node is down, an empty block makes the gap.
      for (const kind of kinds)
        blocks.set(kind, [...(blocks.get(kind) ?? []), blockOfPoll(kind, readings[kind] ?? [], at, stepMs)]);
    }
    // A visitor may remove the switch at any moment.
    if (stopping.aborted || !network.find(switchId)) return;
    await db.transaction().execute(async (transaction) => {
      for (const [kind, ofKind] of blocks) {
        const block = mergeBlocks(ofKind);
        await insertBlock(
          transaction,
          { switchId, kind },
          only ? LEVELS.hour : LEVELS.poll,
          block.times[0] ?? 0,
          block,
        );
      }
    });
  }
}

/** Stores the model's past as history. The server runs meanwhile. */
export async function fillHistory(
  services: Services,
  past: Past,
  switchIds: ReadonlyMap<string, string>,
  spans: readonly Span[],
): Promise<void> {
  for (const span of spans) {
    for (const node of switchIds) if (!services.stopping.aborted) await fillSpan(services, past, span, node);
    services.bus.publish({ topics: ["readings"] });
  }
}
