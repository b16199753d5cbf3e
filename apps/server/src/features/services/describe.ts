import type { Service, ServiceDetail } from "@trunkwatch/api/services";
import { orderPath, type Placed } from "@trunkwatch/passport";
import {
  conditionOf,
  endHops,
  type Route,
  type ServiceMap,
  type SwitchFinder,
  type TracedService,
} from "@trunkwatch/passport/services";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { isoTime } from "../../platform/runtime/clock.ts";

/** The network at one moment. */
export interface Outlook {
  viewOf(switchId: string): SwitchView | undefined;
  switchOf: SwitchFinder;
  now: number;
}

export const switchNameOf = ({ viewOf }: Outlook, switchId: string): string =>
  viewOf(switchId)?.name ?? "Removed switch";

export function isStale({ viewOf, now }: Outlook, { on, kind, reading }: Placed): boolean {
  return reading.stale || (viewOf(on.switchId)?.isStale(kind, now) ?? true);
}

export type ServiceState = Pick<Service, "name" | "label" | "health" | "reasons" | "stale">;

export function stateOfService(
  service: TracedService,
  outlook: Outlook,
  condition = conditionOf(service, outlook.switchOf),
): ServiceState {
  const { health, cause, hops, unconfirmed } = condition;
  const stale = (hop: Placed): boolean => isStale(outlook, hop);
  // One hop that is down now settles it, but only fresh readings of all hops show that it is up.
  const isOut = cause && (health === "down" || health === "locked");
  const reasons = cause
    ? [
        `${switchNameOf(outlook, cause.on.switchId)} ${cause.reading.name}: ${cause.reading.reasons.join(". ") || cause.reading.health}`,
      ]
    : [];
  return {
    name: service.home.name,
    label: service.label,
    health,
    reasons: unconfirmed ? [...reasons, "Not read since, so it may have been rerouted"] : reasons,
    stale: isOut ? [cause, ...hops.filter((hop) => hop.reading.health === health)].every(stale) : hops.some(stale),
  };
}

export function describeService(service: TracedService, outlook: Outlook): Service {
  const { id, home, complete } = service;
  const condition = conditionOf(service, outlook.switchOf);
  const { cause, hops } = condition;
  const lastChanged = hops.toSorted((a, b) => b.reading.since.localeCompare(a.reading.since))[0];
  const { since = isoTime(outlook.now), sinceKnown = false } = (cause ?? lastChanged)?.reading ?? {};
  return {
    id,
    switchId: home.switchId,
    switchName: switchNameOf(outlook, home.switchId),
    kind: service.type === "porsConnection" ? "porsConnection" : "circuit",
    ...stateOfService(service, outlook, condition),
    since,
    sinceKnown,
    ends: endHops(service).map(({ switchId, name }) => `${switchNameOf(outlook, switchId)} ${name}`),
    complete,
    cause: cause && {
      switchId: cause.on.switchId,
      switchName: switchNameOf(outlook, cause.on.switchId),
      kind: cause.kind,
      name: cause.reading.name,
    },
  };
}

export function detailService({ directory }: ServiceMap, service: TracedService, outlook: Outlook): ServiceDetail {
  const trunksOf = ({ trunks, hops }: Route): ServiceDetail["trunks"] => {
    const [from, to] = hops.map(({ switchId }) => directory.get(switchId)?.nodeName);
    const ordered = orderPath(from ?? "", to ?? null, trunks, (node) => directory.named(node)?.readings.trunk);
    return ordered.hops.map(({ node, trunk }) => ({ node, component: trunk }));
  };
  const hopsOf = ({ hops }: Route): ServiceDetail["trunks"] =>
    hops.map(({ switchId, name }) => ({
      node: outlook.switchOf(switchId)?.nodeName ?? switchNameOf(outlook, switchId),
      component: name,
    }));
  return {
    ...describeService(service, outlook),
    hops: conditionOf(service, outlook.switchOf).hops.flatMap(
      ({ on, kind, reading }) => outlook.viewOf(on.switchId)?.row(kind, reading, outlook.now) ?? [],
    ),
    trunks: trunksOf(service),
    formerRoutes: service.former
      .map((route) => ({
        leftAt: isoTime(route.leftAt),
        route: service.type === "porsConnection" ? trunksOf(route) : hopsOf(route),
      }))
      .filter(({ route }) => route.length > 0),
  };
}
