import type { HealthCounts, Label, Placement, Reachability, Row } from "@trunkwatch/api";
import { KINDS, type KindId, type Reading, type ReadingOf, type Tier } from "@trunkwatch/passport/kinds";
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

const talliesByOutline = new WeakMap<object, Tally>();

function tally(outline: object, readings: readonly Reading[]): Tally {
  let counted = talliesByOutline.get(outline);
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

/** One switch as last known. It never changes: a poll or an edit makes a new view. */
export class SwitchView {
  readonly #node: ReadingOf<"switch">[];

  constructor(
    readonly record: SwitchRecord,
    readonly snapshot: Snapshot,
    /** By component name in lower case. */
    readonly labels: ReadonlyMap<string, Label>,
    /** When each tier was last read before this server started, which counts as stale, and how many polls there had been. */
    readonly inherited: Partial<Record<Tier | "revision", number>> = {},
  ) {
    this.#node = snapshot.status ? [snapshot.status.node] : NONE;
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

  get reachability(): Reachability {
    const status = this.snapshot.status;
    if (this.record.settings.paused) return "paused";
    if (!status) return "pending";
    return status.lastPoll.status === "unreachable" ? "unreachable" : "reachable";
  }

  /** In the switch's own order. Their `stale` says only whether the last read missed them: see `isStale`. */
  readings<K extends KindId>(kind: K): readonly ReadingOf<K>[] {
    const list = kind === "switch" ? this.#node : this.snapshot[KINDS[kind].tier]?.state.readings[kind];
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
    const { tier } = KINDS[kind];
    const status = this.snapshot.status;
    if (!status || this.record.settings.paused) return true;
    const allowedMs = MISSED_READS * (intervalMs(this.record, tier) + status.lastPoll.durationMs) + STALE_MARGIN_MS;
    if (kind === "switch") return now - Date.parse(status.lastPoll.at) > allowedMs;
    const read = this.snapshot[tier];
    return !read || this.isInherited(tier) || this.reachability !== "reachable" || now - read.at > allowedMs;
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
    return tally(this.outline(kind), this.readings(kind)).health;
  }

  staleCount(kind: KindId, now: number): number {
    const readings = this.readings(kind);
    return this.isStale(kind, now) ? readings.length : tally(this.outline(kind), readings).stale;
  }
}
