import { hash } from "node:crypto";
import { AVAILABILITY_KINDS } from "@trunkwatch/api/availability";
import type { Topic } from "@trunkwatch/api/topics";
import { type Health, isUnused } from "@trunkwatch/passport/kinds";
import type { PollOutcome } from "../../network/polling/outcome.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { lockSwitches } from "../../network/switches/store.ts";
import { intervalMs } from "../../network/switches/timetable.ts";
import type { Db } from "../../platform/db/schema.ts";
import type { ServiceCatalog } from "../services/index.ts";
import { recordGap, recordStates, type Sighting, sightingKey } from "./store.ts";
import type { Span } from "./timeline.ts";

const COMPONENT_KINDS = ["trunk", "atmInterface", "frameRelayInterface", "port"] as const;

interface Seen {
  name: string;
  health: Health;
  reasons: readonly string[];
}

/** Troubled counts as up, since it carries traffic. What is unknown has no row. */
function sight(kind: Sighting["kind"], { name, health, reasons }: Seen, label: string | null = null): Sighting[] {
  if (health === "unknown") return [];
  const state = health === "troubled" ? "up" : health;
  return [{ kind, name, state, label, reason: state === "down" ? reasons.join(". ") || null : null }];
}

function componentsOf(view: SwitchView, at: number): Sighting[] {
  return COMPONENT_KINDS.filter((kind) => !view.isStale(kind, at)).flatMap((kind) =>
    // A port on which nothing runs is normally without a signal.
    view.readings(kind).flatMap((reading) => (reading.stale || isUnused(reading) ? [] : sight(kind, reading))),
  );
}

export function servicesOf(catalog: ServiceCatalog, view: SwitchView, at: number): Sighting[] {
  return catalog
    .accountedOn(view, at)
    .flatMap((service) => (service.stale ? [] : sight("service", service, service.label)));
}

/** When the switch was last polled, if polling has lapsed since: it is paused or overdue, or the server was off. */
export function lapsedSince(view: SwitchView, now: number): number | undefined {
  const { status } = view.snapshot;
  if (!status) return undefined;
  const last = Date.parse(status.lastPoll.at);
  const restarted = view.isInherited("state") && view.reachability === "reachable";
  // A pause that is over shows only as an edit, and a missed poll.
  const resumed = status.settingsRevision !== view.record.revision && now - last > intervalMs(view.record, "state");
  return restarted || resumed || view.isStale("switch", now) ? last : undefined;
}

const digestOf = (seen: readonly Sighting[]): string => hash("sha1", seen.map(sightingKey).join());

interface Written {
  /** The poll that this server last saw. If another has polled since, the database may hold something else. */
  at: number;
  /** Of the switch's own state and those of its services. */
  ownDigest: string;
  /** Those of the components' kinds, or null for one that was stale. While they stay, so do the components' states. */
  outlines: (object | null)[];
  componentsDigest: string;
  committed: boolean;
  gaps: Span[];
}

/** Writes only when a state changes, so a quiet poll costs no SQL. */
export class AvailabilityRecorder {
  readonly #written = new Map<string, Written>();

  constructor(private readonly catalog: ServiceCatalog) {}

  async record(transaction: Db, { at, before, after }: PollOutcome): Promise<Topic[]> {
    // An address that has never answered is not a switch that is down.
    if (after.nodeName === null) return [];
    // The rows of a silent switch's components stay open. Its own row says that they were not watched.
    const silent = after.snapshot.status?.node.reachable === false;
    const own = [
      ...after.readings("switch").flatMap((node) => sight("switch", node)),
      ...servicesOf(this.catalog, after, at),
    ];
    const ownDigest = digestOf(own);
    const last = this.#written.get(after.id);
    const components = (): Sighting[] => (silent ? [] : componentsOf(after, at));
    const outlines = COMPONENT_KINDS.map((kind) => (silent || after.isStale(kind, at) ? null : after.outline(kind)));
    const hasSameOutlines = last?.outlines.every((outline, kind) => outline === outlines[kind]);
    const componentsDigest = last && hasSameOutlines ? last.componentsDigest : digestOf(components());
    const lapsed = lapsedSince(before, at);
    const gaps = [
      ...(last?.committed === false ? last.gaps : []),
      ...(lapsed !== undefined && lapsed < at ? [{ from: lapsed, to: at }] : []),
    ];
    const isOwn = last?.committed && last.at === Date.parse(before.snapshot.status?.lastPoll.at ?? "");
    if (isOwn && last.ownDigest === ownDigest && last.componentsDigest === componentsDigest && gaps.length === 0) {
      last.at = at;
      last.outlines = outlines;
      return [];
    }
    this.#written.set(after.id, { at, ownDigest, outlines, componentsDigest, committed: false, gaps });
    if (!(await lockSwitches(transaction, [after.id])).has(after.id)) return [];
    for (const gap of gaps) await recordGap(transaction, after.id, gap);
    await recordStates(
      transaction,
      after.id,
      silent ? ["switch", "service"] : AVAILABILITY_KINDS,
      [...own, ...components()],
      at,
    );
    return ["availability"];
  }

  /** Until this is called, each poll tries the last write again. */
  committed(switchId: string): void {
    const written = this.#written.get(switchId);
    if (written) written.committed = true;
  }

  forget(switchId: string): void {
    this.#written.delete(switchId);
  }
}
