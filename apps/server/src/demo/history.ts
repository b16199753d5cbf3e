import { setImmediate as yieldToEvents } from "node:timers/promises";
import { catalogOf } from "@trunkwatch/mib";
import type { Readings, Tier } from "@trunkwatch/passport/kinds";
import type { AgentReader } from "@trunkwatch/snmp";
import { appendPoll } from "../history/store.ts";
import { packHistory } from "../history/upkeep.ts";
import type { SwitchView } from "../network/switch-view.ts";
import { outcomeOf, type PollOutcome } from "../polling/outcome.ts";
import { readSwitch } from "../polling/read.ts";
import { DAY, HOUR, MINUTE } from "../runtime/clock.ts";
import type { Services } from "../services.ts";
import type { Past } from "./past.ts";

/** A stretch of the past, and how far apart its samples are. */
export interface Span {
  /** Before the start of the demo. A span begins where the one before it in the list ends. */
  backTo: number;
  stepMs: Record<Tier, number>;
  /** Only the attributes that planning needs: those of trunks, ATM interfaces and circuits. */
  planningOnly?: boolean;
}

/** Newest first, so that the charts that a visitor opens first are the first to fill. */
export const SPANS: readonly Span[] = [
  { backTo: HOUR, stepMs: { state: 2 * MINUTE, bulk: 5 * MINUTE } },
  { backTo: DAY, stepMs: { state: 10 * MINUTE, bulk: HOUR } },
  { backTo: 7 * DAY, stepMs: { state: 6 * HOUR, bulk: DAY }, planningOnly: true },
  { backTo: 49 * DAY, stepMs: { state: 2 * DAY, bulk: 2 * DAY }, planningOnly: true },
];

/** Over a longer interval a counter could wrap unseen, so each sample then gets a read of its own just before it. */
const LONGEST_RATE_INTERVAL = 10 * MINUTE;
const BASELINE_MS = 5 * MINUTE;
const POLLS_PER_TRANSACTION = 6;
const PLANNING_CLASSES = /^(Trk|AtmIf(?!.* (Uni|Iisp|Pnni)\b)|Fr\w+ Dlci)\b/;

function readerFor(past: Past, nodeName: string, { planningOnly }: Span): AgentReader {
  if (!planningOnly) return past.reader(nodeName);
  const { attributes } = catalogOf(past.network.node(nodeName).family);
  const wanted = new Set(
    attributes.filter(({ table }) => PLANNING_CLASSES.test(table.owner?.path ?? "")).map(({ oid }) => oid),
  );
  return past.reader(nodeName, (oid) => wanted.has(oid));
}

interface Series {
  switchId: string;
  reader: AgentReader;
  tier: Tier;
  stepMs: number;
  from: number;
  until: number;
}

/** No request was really sent, so these stay unknown. */
const UNMEASURED = { pollDurationMs: null, pollRequests: null, pollTimeouts: null };

async function fillSeries({ db, network, stopping }: Services, past: Past, series: Series): Promise<void> {
  const { switchId, reader, tier, stepMs } = series;
  // A visitor may remove the switch at any moment.
  let view = network.find(switchId)?.withSnapshot({ revision: 0 });

  async function pollAt(before: SwitchView, at: number): Promise<PollOutcome> {
    await yieldToEvents();
    past.time = at;
    const read = await readSwitch(reader, [tier], before.snapshot, past);
    return outcomeOf(before, { read, at, durationMs: 0, lateMs: 0, stats: reader.stats(), profile: {} });
  }

  let polls: { at: number; readings: Readings }[] = [];
  for (let at = series.from; at < series.until && view; at += stepMs) {
    if (at === series.from || stepMs > LONGEST_RATE_INTERVAL) view = (await pollAt(view, at - BASELINE_MS)).after;
    const { after, readings } = await pollAt(view, at);
    if (stopping.aborted || !network.find(switchId)) return;
    view = after;
    const node = tier === "state" ? readings.switch?.map((reading) => ({ ...reading, ...UNMEASURED })) : [];
    polls.push({ at, readings: { ...readings, switch: node } });
    if (polls.length < POLLS_PER_TRANSACTION && at + stepMs < series.until) continue;
    await db.transaction().execute(async (transaction) => {
      for (const poll of polls) await appendPoll(transaction, switchId, poll.readings, poll.at, stepMs);
    });
    polls = [];
  }
}

/** Derives readings from the model's past, as a poll would, and stores them. It yields often, so the server can run. */
export async function fillHistory(
  services: Services,
  past: Past,
  switchIds: ReadonlyMap<string, string>,
  spans: readonly Span[],
): Promise<void> {
  const { origin } = past.network.world;
  for (const [position, span] of spans.entries()) {
    const [from, until] = [origin - span.backTo, origin - (spans[position - 1]?.backTo ?? 0)];
    for (const [nodeName, switchId] of switchIds) {
      const reader = readerFor(past, nodeName, span);
      for (const tier of ["state", "bulk"] as const) {
        await fillSeries(services, past, { switchId, reader, tier, stepMs: span.stepMs[tier], from, until });
      }
    }
    services.bus.publish({ topics: ["readings"] });
  }
  await packHistory(services.db, services.clock.now(), services.stopping);
}
