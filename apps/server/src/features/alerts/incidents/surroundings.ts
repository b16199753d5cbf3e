import { isUnused, KINDS, type KindId, lineage, type ReadingOf } from "@trunkwatch/passport/kinds";
import type { Services } from "../../../network/services.ts";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { intervalMs } from "../../../network/switches/timetable.ts";
import { paced } from "../../../platform/runtime/paced.ts";
import { type ServiceCatalog, serviceCatalog } from "../../services/index.ts";
import { failedChannelsOf } from "../finding.ts";
import { type Found, findReading, readingOf, userOfPort } from "../lookup.ts";
import { isLocked, namesOf } from "../observe.ts";
import type { AlertData, ServerFault } from "../store.ts";
import { type FarEnd, farEndsOf, NodeIndex } from "./far-ends.ts";
import { suspectedFaultOf } from "./no-answer.ts";

/** One hop or trunk end of a service, with what it rides on. */
interface RouteStop {
  switchId: string;
  names: string[];
  locked: boolean;
  /** For a hop that CAC has rejected: the pools that keep connections waiting there, and their interface. */
  refusedBy: string[];
  /** When the read was made that the alert last took into account. */
  readAt: number;
}

/** Where an alert's component is in the network. */
export interface Surroundings {
  /** Its switch's id or, for a node that was added twice, that of the first entry. */
  nodeId: string;
  paused: boolean;
  /** On the alert of an unreachable switch: the fault of the server's that could explain it. */
  suspectedFault: ServerFault | null;
  /** The names that it goes by: a card by its processors too. */
  names: string[];
  /** What it rides on or is part of, on its own switch. */
  carriers: string[];
  farEnds: FarEnd[];
  /** For a service or a PORS connection: what it crosses, on any switch. */
  route: RouteStop[];
  /** A port or group on which nothing runs. */
  unused: boolean;
  /** A port's. `failedChannels` is empty unless the line itself is sound. */
  lineAlarms: readonly string[];
  failedChannels: string[];
  pollMs: number;
  /** Between reads of the component, and when the last one was. For a service, of its least recently read hop. */
  readMs: number;
  readAt: number;
}

const NOWHERE: Omit<Surroundings, "nodeId" | "names"> = {
  paused: false,
  suspectedFault: null,
  carriers: [],
  farEnds: [],
  route: [],
  unused: false,
  lineAlarms: [],
  failedChannels: [],
  pollMs: 0,
  readMs: 0,
  readAt: 0,
};

function subjectOf(view: SwitchView, kind: KindId | null, component: string): Found | undefined {
  const reading = kind && readingOf(view, kind, component);
  if (kind && reading) return { kind, reading };
  return userOfPort(view, component) ?? lineage(component).flatMap((name) => findReading(view, name) ?? [])[0];
}

/** The cards and ports whose failure the shelf reports in its own terms. */
function partsBehind(view: SwitchView, shelf: ReadingOf<"shelf">, metric: string | undefined): string[] {
  if (metric === "shelf.clockReferenceLost") return (shelf.clockReferences ?? []).flatMap(lineage);
  if (metric === "shelf.sparesNotReady")
    return (shelf.spares ?? []).flatMap(({ ready, mainCard, spareCard }) =>
      [mainCard, spareCard].flatMap((card) => (ready === false && card) || []),
    );
  const isOnlyCards = metric === "shelf.hardwareFailed" && shelf.hardwareFailures?.every((part) => part === "card");
  return isOnlyCards ? view.readings("card").map(({ name }) => name) : [];
}

function portFacts(port: ReadingOf<"port">): Pick<Surroundings, "lineAlarms" | "failedChannels"> {
  const lineAlarms = port.alarms ?? [];
  return { lineAlarms, failedChannels: port.health === "down" || lineAlarms.length > 0 ? [] : failedChannelsOf(port) };
}

function refusingPools(view: SwitchView, { name, atm, frameRelay }: ReadingOf<"circuit">): string[] {
  if (atm?.failureCause !== "notAdmitted" && frameRelay?.troubledReason !== "notAdmitted") return [];
  const owners = lineage(name).slice(1);
  const pools = view.readings("cacPool").filter((pool) => pool.waitingConnections && owners.includes(pool.owner ?? ""));
  return [...pools.map((pool) => pool.name), ...owners];
}

/** A service is judged at its home's polls, so what another switch has read since then has not counted yet. */
function countedReadAt(home: SwitchView, view: SwitchView, kind: KindId): number {
  const { tier } = KINDS[kind];
  const readAt = view.snapshot[tier]?.at ?? 0;
  const storedAt = readAt + (view.snapshot.status?.lastPoll.durationMs ?? 0);
  const hasCounted = view === home || storedAt < Date.parse(home.snapshot.status?.lastPoll.at ?? "");
  return hasCounted ? readAt : readAt - intervalMs(view.record, tier);
}

interface Cached {
  around: Surroundings;
  outage: boolean;
  /** Says whether any switch that it was worked out from has been polled or edited since. */
  stamp: string;
}

/** Works out alerts' surroundings, and keeps each until a switch that it involves changes. */
class Locator {
  readonly #nodes: NodeIndex;
  #cache = new Map<string, Cached>();

  constructor(
    private readonly network: Network,
    private readonly catalog: ServiceCatalog,
  ) {
    this.#nodes = new NodeIndex(network);
  }

  /** Give it all open alerts: it forgets the rest. */
  async locate<Alert extends { data: AlertData }>(
    alerts: readonly Alert[],
  ): Promise<(Alert & { around: Surroundings })[]> {
    await this.#nodes.update();
    const cache = new Map<string, Cached>();
    const located = [];
    for await (const alert of paced(alerts)) {
      const { data } = alert;
      let cached = this.#cache.get(data.id);
      if (cached?.outage !== data.outage || cached.stamp !== this.#stampOf(data, cached.around)) {
        const around = this.#surroundingsOf(data);
        cached = { around, outage: data.outage, stamp: this.#stampOf(data, around) };
      }
      cache.set(data.id, cached);
      located.push({ ...alert, around: cached.around });
    }
    this.#cache = cache;
    return located;
  }

  /** For one alert outside a pass, such as a resolved one. */
  async farSwitchesOf(alert: AlertData): Promise<string[]> {
    await this.#nodes.update();
    return this.#surroundingsOf(alert).farEnds.map(({ switchId }) => switchId);
  }

  #stampOf(alert: AlertData, { farEnds, route }: Surroundings): string {
    let stamp = String(this.#nodes.version);
    for (const { switchId } of [alert, ...farEnds, ...route]) {
      const view = this.network.find(switchId);
      stamp += ` ${view?.record.revision}.${view?.snapshot.revision}`;
    }
    return stamp;
  }

  #routeOf(home: SwitchView, component: string): RouteStop[] {
    return this.catalog.carriersOf(home.id, component).flatMap(({ switchId, name }) => {
      const view = this.network.find(switchId);
      if (!view) return [];
      const { kind = "trunk", reading } = findReading(view, name, ["trunk", "porsConnection", "circuit"]) ?? {};
      const names = [...new Set([...lineage(name), ...(reading?.dependsOn ?? [])])];
      const refusedBy = reading && "softPvc" in reading ? refusingPools(view, reading) : [];
      return {
        switchId,
        names,
        locked: reading !== undefined && isLocked(view, reading),
        refusedBy,
        readAt: countedReadAt(home, view, kind),
      };
    });
  }

  #surroundingsOf(alert: AlertData): Surroundings {
    const { switchId, kind, component, outage, rule, service } = alert;
    const view = this.network.find(switchId);
    if (!view) return { ...NOWHERE, nodeId: switchId, names: [component] };
    const subject = subjectOf(view, kind, component);
    const reading = subject?.reading;
    const { tier } = KINDS[subject?.kind ?? "switch"];
    const parts = reading && "spares" in reading ? partsBehind(view, reading, rule?.condition.metric) : [];
    const route = service || kind === "porsConnection" ? this.#routeOf(view, component) : [];
    return {
      ...NOWHERE,
      ...(reading && "channels" in reading && portFacts(reading)),
      nodeId: (this.network.originalOf(view) ?? view).id,
      paused: view.record.settings.paused,
      suspectedFault: kind === "switch" && outage ? suspectedFaultOf(view) : null,
      names: [...new Set([component, ...(reading ? namesOf(reading) : [])])],
      carriers: [...new Set([...lineage(component).slice(1), ...(reading?.dependsOn ?? []), ...parts])],
      farEnds: subject ? farEndsOf(this.#nodes, view, subject) : [],
      route,
      unused: reading !== undefined && isUnused(reading),
      pollMs: intervalMs(view.record, "state"),
      readMs: intervalMs(view.record, tier),
      readAt: Math.min(view.snapshot[tier]?.at ?? 0, ...(service ? route.map(({ readAt }) => readAt) : [])),
    };
  }
}

const locators = new WeakMap<Network, Locator>();

export function locatorOf(services: Services): Locator {
  const locator = locators.get(services.network) ?? new Locator(services.network, serviceCatalog(services));
  locators.set(services.network, locator);
  return locator;
}
