import { KINDS, type KindId, lineage, type Reading, type ReadingOf } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { intervalMs } from "../../../network/switches/timetable.ts";
import { type Found, findReading, readingOf, userOfPort } from "../lookup.ts";
import { isLocked, namesOf } from "../observe.ts";
import type { AlertData, ServerFault } from "../store.ts";
import { silenceOf } from "./silence.ts";

/** The other end of a link, on a switch that is polled. */
export interface FarEnd {
  switchId: string;
  component: string | null;
  /** What that component rides on. */
  carriers: string[];
  locked: boolean;
}

/** Where an alert's component is in the network. */
export interface Surroundings {
  /** Its switch's id or, for a node that was added twice, that of the first entry. */
  nodeId: string;
  paused: boolean;
  /** On the alert of an unreachable switch: the fault of the server's that could explain it. */
  silence: ServerFault | null;
  /** The names that it goes by: a card by its processors too, a port by what runs on it. */
  names: string[];
  /** What it rides on or is part of, on its own switch. */
  carriers: string[];
  /** A trunk has one; an interface has those of the trunks and PNNI links on it. */
  farEnds: FarEnd[];
  pollMs: number;
  /** Between reads of the component, and when the last one was. */
  readMs: number;
  readAt: number;
}

const NOWHERE = { paused: false, silence: null, carriers: [], farEnds: [], pollMs: 0, readMs: 0, readAt: 0 };

function indexBy(
  views: readonly SwitchView[],
  keysOf: (view: SwitchView) => (string | null)[],
): Map<string, SwitchView> {
  return new Map(
    views.flatMap((view) => keysOf(view).flatMap((key) => (key ? [[key.toUpperCase(), view] as const] : []))),
  );
}

function farEnd(view: SwitchView | undefined, component: string | null | undefined): FarEnd[] {
  if (!view) return [];
  const reading = component ? findReading(view, component)?.reading : undefined;
  return [
    {
      switchId: view.id,
      component: component ?? null,
      carriers: reading?.dependsOn ?? [],
      locked: reading !== undefined && isLocked(view, reading),
    },
  ];
}

/** Answers for the network as it is at this moment. */
export function surveyor(network: Network): (alert: AlertData) => Surroundings {
  const nodes = network.all().filter((view) => !network.originalOf(view));
  const byNodeName = indexBy(nodes, (view) => [view.nodeName]);
  const byNodeId = indexBy(nodes, (view) => view.readings("pnniNode").map(({ nodeId }) => nodeId));

  function endOfTrunk(view: SwitchView, trunk: ReadingOf<"trunk">): FarEnd[] {
    const far = byNodeName.get(trunk.remoteNode?.toUpperCase() ?? "");
    // A trunk that has never been seen up knows only which node to expect.
    const facing = far?.readings("trunk").filter(({ remoteNode, remoteComponent, health }) => {
      const paired = remoteComponent === null ? health !== "up" : remoteComponent === trunk.name;
      return paired && remoteNode?.toUpperCase() === view.nodeName?.toUpperCase();
    });
    return farEnd(far, trunk.remoteComponent ?? (facing?.length === 1 ? facing[0]?.name : null));
  }

  function endOfPnni({ pnni }: ReadingOf<"signalling">): FarEnd[] {
    const far = byNodeId.get(pnni?.remoteNodeId?.toUpperCase() ?? "");
    const facing = far?.readings("signalling").find((other) => other.pnni?.portId === pnni?.remotePortId);
    return farEnd(far, facing?.dependsOn?.[0]);
  }

  function farEndsOf(view: SwitchView, { kind, reading }: Found): FarEnd[] {
    if (kind !== "trunk" && kind !== "atmInterface" && kind !== "signalling") return [];
    const isOnIt = ({ name, dependsOn }: Reading): boolean =>
      name === reading.name || Boolean(dependsOn?.includes(reading.name));
    return [
      ...view
        .readings("trunk")
        .filter(isOnIt)
        .flatMap((trunk) => endOfTrunk(view, trunk)),
      ...view.readings("signalling").filter(isOnIt).flatMap(endOfPnni),
    ];
  }

  function subjectOf(view: SwitchView, kind: KindId | null, component: string): Found | undefined {
    const reading = kind && readingOf(view, kind, component);
    if (kind && reading) return { kind, reading };
    return userOfPort(view, component) ?? lineage(component).flatMap((name) => findReading(view, name) ?? [])[0];
  }

  return ({ switchId, kind, component, outage }) => {
    const view = network.find(switchId);
    if (!view) return { ...NOWHERE, nodeId: switchId, names: [component] };
    const subject = subjectOf(view, kind, component);
    const { tier } = KINDS[subject?.kind ?? "switch"];
    return {
      nodeId: (network.originalOf(view) ?? view).id,
      paused: view.record.settings.paused,
      silence: kind === "switch" && outage ? silenceOf(view) : null,
      names: [...new Set([component, ...(subject ? namesOf(subject.reading) : [])])],
      carriers: [...new Set([...lineage(component).slice(1), ...(subject?.reading.dependsOn ?? [])])],
      farEnds: subject ? farEndsOf(view, subject) : [],
      pollMs: intervalMs(view.record, "state"),
      readMs: intervalMs(view.record, tier),
      readAt: view.snapshot[tier]?.at ?? 0,
    };
  };
}
