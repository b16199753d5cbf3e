import type { Impact, ImpactItem } from "@trunkwatch/api/services";
import { findAmong, type Placed } from "@trunkwatch/passport";
import {
  type AffectedService,
  carriedBy,
  impactOf,
  LAYER_KINDS,
  OUTCOMES,
  type TracedImpact,
} from "@trunkwatch/passport/impact";
import { compareNames, HEALTHS, type Reading, type ReadingOf } from "@trunkwatch/passport/kinds";
import type { ServiceMap, ServiceSwitch } from "@trunkwatch/passport/services";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { intervalMs } from "../../network/switches/timetable.ts";
import { isoTime } from "../../platform/runtime/clock.ts";
import { describeService, isStale, type Outlook, stateOfService, switchNameOf } from "./describe.ts";
import { summaryOf } from "./summary.ts";

export interface ImpactTarget {
  switchId: string;
  /** Left out, or `Node`, for the whole switch. */
  name?: string | null;
  /** When it failed, if it may have recovered since. */
  since?: number | null;
}

const START_NOT_SEEN = "The start of the failure was not seen, so services that had already left may be missing.";

const isOut = ({ health }: Reading): boolean => health === "down" || health === "locked";

/** The reading that shows a component's present failure. A port with RAI is only troubled, but takes its trunk down. */
function failureOf(view: SwitchView, on: ServiceSwitch, component: string | null): Reading | undefined {
  const own =
    component === null ? view.readings("switch")[0] : findAmong(on, [...LAYER_KINDS, "circuit"], component)?.reading;
  if (!own || own.health === "up") return undefined;
  if (isOut(own)) return own;
  return component ? carriedBy(on, component).layers.find(({ reading }) => isOut(reading))?.reading : undefined;
}

/** `onset` is when it failed, or null if it has not. */
export type TargetImpact = TracedImpact & { onset: number | null };

export function traceImpact(map: ServiceMap, outlook: Outlook, target: ImpactTarget): TargetImpact {
  const [view, on] = [outlook.viewOf(target.switchId), outlook.switchOf(target.switchId)];
  if (!view || !on)
    return { services: [], components: [], unknowns: ["The switch has not been read yet."], onset: null };
  const component = !target.name || target.name.toLowerCase() === "node" ? null : target.name;
  const failure = failureOf(view, on, component);
  const onset = target.since ?? (failure ? Date.parse(failure.since) : null);
  // Another switch may report the reroute before this one reports the failure.
  const since = onset === null ? null : onset - 2 * intervalMs(view.record, "state");
  const impact = impactOf(map, { on, component, since });
  if (onset === null) return { ...impact, onset };
  // After a failure, only a fresh reading shows that a service is still up.
  const services = impact.services.map((one): AffectedService => {
    const isUnread =
      one.outcome === "riding" && (one.service.health === "unknown" || stateOfService(one.service, outlook).stale);
    return isUnread ? { ...one, outcome: "unconfirmed" } : one;
  });
  const unknowns = failure?.sinceKnown === false ? [START_NOT_SEEN, ...impact.unknowns] : impact.unknowns;
  return { ...impact, services, unknowns, onset };
}

function serviceItem({ service, hop, outcome }: AffectedService, outlook: Outlook): ImpactItem {
  const { id, label, health, stale, kind, ends } = describeService(service, outlook);
  const { switchId, name } = hop;
  return {
    kind,
    switchId,
    switchName: switchNameOf(outlook, switchId),
    name,
    label,
    health,
    stale,
    serviceId: id,
    ends,
    outcome,
  };
}

function trunkEnds(node: string, { name, remoteNode, remoteComponent }: ReadingOf<"trunk">): string[] {
  return [`${node} ${name}`, ...(remoteNode ? [`${remoteNode} ${remoteComponent ?? ""}`.trim()] : [])];
}

function componentItem(placed: Placed, outlook: Outlook): ImpactItem {
  const { on, kind, reading } = placed;
  return {
    kind,
    switchId: on.switchId,
    switchName: switchNameOf(outlook, on.switchId),
    name: reading.name,
    label: outlook.viewOf(on.switchId)?.labelOf(reading)?.label ?? null,
    health: reading.health,
    stale: isStale(outlook, placed),
    serviceId: null,
    ends: kind === "trunk" ? trunkEnds(on.nodeName, reading) : [],
    outcome: isOut(reading) ? "down" : "riding",
  };
}

function namedThenWorst(a: AffectedService, b: AffectedService): number {
  return (
    Number(a.service.label === null) - Number(b.service.label === null) ||
    OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome) ||
    HEALTHS.indexOf(a.service.health) - HEALTHS.indexOf(b.service.health) ||
    compareNames(a.service.label ?? a.hop.name, b.service.label ?? b.hop.name)
  );
}

/** What the targets carry between them, each thing once. */
export function describeImpact(
  traced: readonly TargetImpact[],
  outlook: Outlook,
  { offset, limit }: { offset: number; limit: number },
): Impact {
  const services = [...new Map(traced.flatMap((one) => one.services).map((one) => [one.service, one])).values()].sort(
    namedThenWorst,
  );
  const components = [
    ...new Map(traced.flatMap((one) => one.components).map((one) => [one.reading, one])).values(),
  ].sort((a, b) => HEALTHS.indexOf(a.reading.health) - HEALTHS.indexOf(b.reading.health));
  const count = (wanted: string): number => services.filter(({ outcome }) => outcome === wanted).length;
  const onsets = traced.flatMap(({ onset }) => onset ?? []);
  return {
    items: [...services, ...components]
      .slice(offset, offset + limit)
      .map((one) => ("service" in one ? serviceItem(one, outlook) : componentItem(one, outlook))),
    total: services.length + components.length,
    counts: {
      services: services.length,
      named: services.filter(({ service }) => service.label !== null).length,
      down: count("down"),
      unconfirmed: count("unconfirmed"),
      rerouted: count("rerouted"),
    },
    failedAt: onsets.length > 0 ? isoTime(Math.min(...onsets)) : null,
    summary: summaryOf(services, components, onsets.length > 0),
    unknowns: [...new Set(traced.flatMap(({ unknowns }) => unknowns))],
  };
}
