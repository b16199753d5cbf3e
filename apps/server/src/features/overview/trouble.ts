import type { List, Trouble } from "@trunkwatch/api";
import { HEALTHS, type KindId, type Reading } from "@trunkwatch/passport/kinds";
import { buildGraph } from "@trunkwatch/passport/topology";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { Ranking } from "../readings/index.ts";
import { COMPONENT_KINDS } from "../switches/index.ts";

interface Fault {
  kind: KindId;
  reading: Reading;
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

/** A port on which nothing runs is in LOS for as long as it has no cable. */
function isFault(reading: Reading): boolean {
  if ("inUse" in reading && reading.inUse === false) return false;
  return reading.health === "down" || reading.health === "troubled";
}

/** A silent switch is one fault, whatever was wrong on it before. Elsewhere a symptom is counted under its cause. */
function findFaults(view: SwitchView): Fault[] {
  const all = KIND_ORDER.flatMap((kind) =>
    view
      .readings(kind)
      .filter(isFault)
      .map((reading) => ({ kind, reading, affected: 0 })),
  );
  if (view.reachability === "unreachable") {
    const affected = COMPONENT_KINDS.reduce((sum, kind) => sum + view.readings(kind).length, 0);
    return all.filter(({ kind }) => kind === "switch").map((fault) => ({ ...fault, affected }));
  }
  const down = new Map(
    all.filter(({ reading }) => reading.health === "down").map((fault) => [fault.reading.name, fault]),
  );
  const locked = new Set(
    COMPONENT_KINDS.flatMap((kind) =>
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

const faultsByView = new WeakMap<SwitchView, Fault[]>();

function faultsOf(view: SwitchView): Fault[] {
  const faults = faultsByView.get(view) ?? findFaults(view);
  faultsByView.set(view, faults);
  return faults;
}

/** A trunk with trouble at both ends is one fault, told by the end nearest its cause. These are the ends to leave out. */
function secondEnds(views: readonly SwitchView[]): Set<Reading> {
  const explained = new Set(
    views.flatMap((view) => faultsOf(view).flatMap((fault) => (fault.explained ? [fault.reading] : []))),
  );
  const weight = (end: Reading): number => (end.health === "down" ? 2 : 0) + (explained.has(end) ? 1 : 0);
  const { links } = buildGraph(
    views
      .filter((view) => faultsOf(view).some(({ kind }) => kind === "trunk"))
      .map((view) => ({
        switchId: view.id,
        name: view.name,
        nodeName: view.nodeName,
        trunks: view.readings("trunk"),
        signalling: [],
        pnniNodes: [],
        atmInterfaces: [],
      })),
  );
  const second = new Set<Reading>();
  for (const link of links) {
    const [near, far] = link.type === "trunk" ? link.trunks : [];
    if (near && far && isFault(near) && isFault(far)) second.add(weight(near) >= weight(far) ? far : near);
  }
  return second;
}

/** Worst first, and among equals the newest. */
export function listTrouble(views: readonly SwitchView[], limit: number, now: number): List<Trouble> {
  const ranking = new Ranking<[SwitchView, Fault]>(limit);
  const watched = views.filter(({ reachability }) => reachability !== "paused");
  const repeats = secondEnds(watched);
  for (const view of watched) {
    for (const fault of faultsOf(view).filter(({ reading }) => !repeats.has(reading))) {
      const rank = HEALTHS.indexOf(fault.reading.health) * KIND_ORDER.length + KIND_ORDER.indexOf(fault.kind);
      ranking.offer(rank * 2 ** 44 - Date.parse(fault.reading.since), [view, fault]);
    }
  }
  const items = ranking.items().map(([view, { kind, reading, affected }]) => ({
    ...view.row(kind, reading, now),
    farEnd: "remoteNode" in reading && kind === "trunk" ? reading.remoteNode : null,
    affected,
  }));
  return { items, total: ranking.total };
}
