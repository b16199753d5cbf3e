import type { List, Trouble } from "@trunkwatch/api";
import { Attached } from "@trunkwatch/passport/compact";
import { HEALTHS, isUnused, type KindId, type Reading } from "@trunkwatch/passport/kinds";
import { buildGraph, type PolledSwitch } from "@trunkwatch/passport/topology";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { pageSlice } from "../../platform/runtime/paced.ts";
import { Ranking } from "../readings/index.ts";
import { COMPONENT_KINDS } from "../switches/index.ts";

interface Fault {
  kind: KindId;
  reading: Reading;
  rank: number;
  affected: number;
  /** Whether something beneath it on the same switch is down. */
  explained?: boolean;
}

/** The kinds that matter most to the network come first among faults of one health. */
const KIND_ORDER: KindId[] = [
  ...new Set<KindId>([
    "switch",
    "card",
    "trunk",
    "atmInterface",
    ...COMPONENT_KINDS.filter((kind) => kind !== "circuit"),
    "circuit",
  ]),
];

function isFault(reading: Reading): boolean {
  return (reading.health === "down" || reading.health === "troubled") && !isUnused(reading);
}

/** Worst first, and among equals the newest. */
function rankOf(kind: KindId, { health, since }: Reading): number {
  return (HEALTHS.indexOf(health) * KIND_ORDER.length + KIND_ORDER.indexOf(kind)) * 2 ** 44 - Date.parse(since);
}

/** A silent switch is one fault, whatever was wrong on it before. Elsewhere a symptom is counted under its cause. */
function findFaults(view: SwitchView): Fault[] {
  const kinds = KIND_ORDER.filter((kind) => view.counts(kind).down + view.counts(kind).troubled > 0);
  const all: Fault[] = kinds.flatMap((kind) =>
    view
      .readings(kind)
      .filter(isFault)
      .map((reading) => ({ kind, reading, rank: rankOf(kind, reading), affected: 0 })),
  );
  if (all.length === 0) return all;
  if (view.reachability === "unreachable") {
    const affected = COMPONENT_KINDS.reduce((sum, kind) => sum + view.readings(kind).length, 0);
    return all.filter(({ kind }) => kind === "switch").map((fault) => ({ ...fault, affected }));
  }
  const down = new Map(
    all.filter(({ reading }) => reading.health === "down").map((fault) => [fault.reading.name, fault]),
  );
  const locked = new Set(
    COMPONENT_KINDS.filter((kind) => view.counts(kind).locked > 0).flatMap((kind) =>
      view
        .readings(kind)
        .filter(({ health }) => health === "locked")
        .map(({ name }) => name),
    ),
  );
  const causeOf = ({ reading }: Fault): Fault | undefined =>
    reading.dependsOn?.map((name) => down.get(name)).findLast((cause) => cause && cause.reading !== reading);

  return all.filter((fault) => {
    let cause = causeOf(fault);
    // A trunk is lost to the network whatever the reason; the rest is out of service on purpose.
    if (!cause) return fault.kind === "trunk" || !fault.reading.dependsOn?.some((name) => locked.has(name));
    const seen = new Set([fault, cause]);
    for (let deeper = causeOf(cause); deeper && !seen.has(deeper); deeper = causeOf(cause)) {
      cause = deeper;
      seen.add(cause);
    }
    cause.affected++;
    fault.explained = true;
    // The far end and the map speak of the trunk, so it stays listed beside its cause.
    return fault.kind === "trunk";
  });
}

interface Troubled {
  view: SwitchView;
  faults: Fault[];
  /** Its trunks to the neighbours that a faulty trunk leads to, which is all that finding the far ends takes. */
  ends: PolledSwitch | undefined;
}

const troubledByView = new Attached<SwitchView, Troubled>();

function examine(view: SwitchView): Troubled {
  const faults = view.reachability === "paused" ? [] : findFaults(view);
  const all = faults.some(({ kind }) => kind === "trunk") ? view.readings("trunk") : [];
  const neighbours = new Set(all.filter(isFault).map(({ remoteNode }) => remoteNode));
  const trunks = all.filter(({ remoteNode }) => neighbours.has(remoteNode));
  const { id: switchId, name, nodeName } = view;
  const ends = { switchId, name, nodeName, trunks, signalling: [], pnniNodes: [], atmInterfaces: [] };
  const troubled = { view, faults, ends: trunks.length > 0 ? ends : undefined };
  troubledByView.set(view, troubled);
  return troubled;
}

/** A trunk with trouble at both ends is one fault, told by the end nearest its cause. These are the ends to leave out. */
function secondEnds(switches: readonly Troubled[]): Set<Reading> {
  const withEnds = switches.filter(({ ends }) => ends);
  const explained = new Set(
    withEnds.flatMap(({ faults }) => faults.filter((fault) => fault.explained).map(({ reading }) => reading)),
  );
  const weight = (end: Reading): number => (end.health === "down" ? 2 : 0) + (explained.has(end) ? 1 : 0);
  const { links } = buildGraph(withEnds.flatMap(({ ends }) => ends ?? []));
  const second = new Set<Reading>();
  for (const link of links) {
    const [near, far] = link.type === "trunk" ? link.trunks : [];
    if (near && far && isFault(near) && isFault(far)) second.add(weight(near) >= weight(far) ? far : near);
  }
  return second;
}

export async function listTrouble(views: readonly SwitchView[], limit: number, now: number): Promise<List<Trouble>> {
  const ranking = new Ranking<[SwitchView, Fault]>(limit);
  const switches = await pageSlice().map(views, (view) => troubledByView.get(view) ?? examine(view));
  const repeats = secondEnds(switches);
  for (const { view, faults } of switches) {
    for (const fault of faults)
      if (fault.kind !== "trunk" || !repeats.has(fault.reading)) ranking.offer(fault.rank, [view, fault]);
  }
  const items = ranking.items().map(([view, { kind, reading, affected }]) => ({
    ...view.row(kind, reading, now),
    farEnd: "remoteNode" in reading && kind === "trunk" ? reading.remoteNode : null,
    affected,
  }));
  return { items, total: ranking.total };
}
