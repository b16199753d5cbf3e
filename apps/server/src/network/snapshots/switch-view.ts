import type { HealthCounts, Label, Placement, Reachability, Row } from "@trunkwatch/api";
import { Attached } from "@trunkwatch/passport/compact";
import { KINDS, type KindId, type Reading, type ReadingOf, type Readings, type Tier } from "@trunkwatch/passport/kinds";
import { SECOND } from "../../platform/runtime/clock.ts";
import type { SwitchRecord } from "../switches/store.ts";
import { intervalMs } from "../switches/timetable.ts";
import type { Snapshot } from "./snapshot.ts";

/** Readings go stale by age once this many reads have been missed. */
const MISSED_READS = 2;
const STALE_MARGIN_MS = 10 * SECOND;
const NONE: never[] = [];

interface Tally {
  health: HealthCounts;
  stale: number;
}

const NOTHING: Tally = { health: noHealthCounts(), stale: 0 };
const talliesByOutline = new Attached<object, Tally>();

function tally(outline: object, readings: readonly Reading[]): Tally {
  let counted = readings.length === 0 ? NOTHING : talliesByOutline.get(outline);
  if (!counted) {
    counted = { health: noHealthCounts(), stale: readings.filter((reading) => reading.stale).length };
    for (const { health } of readings) counted.health[health]++;
    talliesByOutline.set(outline, counted);
  }
  return counted;
}

export function noHealthCounts(): HealthCounts {
  return { down: 0, troubled: 0, unknown: 0, locked: 0, up: 0 };
}

function reachabilityOf({ settings }: SwitchRecord, { status }: Snapshot): Reachability {
  if (settings.paused) return "paused";
  if (!status) return "pending";
  return status.lastPoll.status === "unreachable" ? "unreachable" : "reachable";
}

/** One switch as last known. It never changes: a poll or an edit makes a new view. */
export class SwitchView {
  readonly reachability: Reachability;
  readonly #node: ReadingOf<"switch">[];
  // Pages go through every switch of the network, so what they ask of each is kept close at hand.
  readonly #freshUntil: Record<Tier | "switch", number>;
  readonly #readings: Record<Tier, Readings | undefined>;
  readonly #tallies = new Map<KindId, Tally>();

  constructor(
    readonly record: SwitchRecord,
    readonly snapshot: Snapshot,
    /** By component name in lower case. */
    readonly labels: ReadonlyMap<string, Label>,
    /** When each tier was last read before this server started, which counts as stale, and how many polls there had been. */
    readonly inherited: Partial<Record<Tier | "revision", number>> = {},
  ) {
    this.reachability = reachabilityOf(record, snapshot);
    this.#node = snapshot.status ? [snapshot.status.node] : NONE;
    this.#readings = { state: snapshot.state?.state.readings, bulk: snapshot.bulk?.state.readings };
    this.#freshUntil = { switch: this.#staleAfter(), state: this.#staleAfter("state"), bulk: this.#staleAfter("bulk") };
  }

  /** The time after which a tier's readings are stale, or without a tier the switch's own. */
  #staleAfter(tier?: Tier): number {
    const { status } = this.snapshot;
    if (!status || this.record.settings.paused) return -Infinity;
    const allowedMs =
      MISSED_READS * (intervalMs(this.record, tier ?? "state") + status.lastPoll.durationMs) + STALE_MARGIN_MS;
    if (!tier) return Date.parse(status.lastPoll.at) + allowedMs;
    const read = this.snapshot[tier];
    return !read || this.isInherited(tier) || this.reachability !== "reachable" ? -Infinity : read.at + allowedMs;
  }

  withSnapshot(snapshot: Snapshot): SwitchView {
    return new SwitchView(this.record, snapshot, this.labels, this.inherited);
  }

  get id(): string {
    return this.record.id;
  }

  get nodeName(): string | null {
    return this.snapshot.status?.identity?.nodeName ?? null;
  }

  get name(): string {
    return this.record.settings.name ?? this.nodeName ?? this.record.settings.host;
  }

  /** In the switch's own order. Their `stale` says only whether the last read missed them: see `isStale`. */
  readings<K extends KindId>(kind: K): readonly ReadingOf<K>[] {
    const list = kind === "switch" ? this.#node : this.#readings[KINDS[kind].tier]?.[kind];
    return (list ?? NONE) as ReadingOf<K>[];
  }

  /**
   * A key for caches. It stays the same object from poll to poll while only `readAt` and untracked numbers change: the
   * kind's readings then have the same names, order, health, states, texts and lists of texts. A route's last decision
   * is the exception: it is no part of the outline.
   */
  outline(kind: KindId): object {
    return this.snapshot[KINDS[kind].tier]?.outlines?.[kind] ?? this.readings(kind);
  }

  /** Names are compared without regard to case. */
  reading<K extends KindId>(kind: K, name: string): ReadingOf<K> | undefined {
    const wanted = name.toLowerCase();
    return this.readings(kind).find((reading) => reading.name.toLowerCase() === wanted);
  }

  /** Whether every reading of the kind is stale: the switch is silent or paused, or the last read is old. */
  isStale(kind: KindId, now: number): boolean {
    return now > this.#freshUntil[kind === "switch" ? kind : KINDS[kind].tier];
  }

  isInherited(tier: Tier): boolean {
    return this.snapshot[tier] !== undefined && this.snapshot[tier]?.at === this.inherited[tier];
  }

  get isUnpolledSinceStart(): boolean {
    return this.snapshot.revision === this.inherited.revision;
  }

  labelOf(reading: Pick<Reading, "name" | "component">): Label | undefined {
    if (this.labels.size === 0) return undefined;
    return this.labels.get(reading.name.toLowerCase()) ?? this.labels.get(reading.component.toLowerCase());
  }

  /** A reading as the API gives it. */
  row<K extends KindId>(kind: K, reading: ReadingOf<K>, now: number): Row<K> {
    const label = this.labelOf(reading);
    const placement: Placement = {
      kind,
      switchId: this.id,
      switchName: this.name,
      nodeName: this.nodeName,
      label: label?.label ?? null,
      note: label?.note ?? null,
    };
    return Object.assign({ ...reading, stale: reading.stale || this.isStale(kind, now) }, placement);
  }

  counts(kind: KindId): HealthCounts {
    return this.#tally(kind).health;
  }

  staleCount(kind: KindId, now: number): number {
    return this.isStale(kind, now) ? this.readings(kind).length : this.missedCount(kind);
  }

  /** How many readings the last read missed. */
  missedCount(kind: KindId): number {
    return this.#tally(kind).stale;
  }

  #tally(kind: KindId): Tally {
    let counted = this.#tallies.get(kind);
    if (!counted) {
      counted = tally(this.outline(kind), this.readings(kind));
      this.#tallies.set(kind, counted);
    }
    return counted;
  }
}
