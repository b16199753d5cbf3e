import type { Impact, Service } from "@trunkwatch/api/services";
import { find, findAmong, type KindId, lineage } from "@trunkwatch/passport";
import { endsOf } from "@trunkwatch/passport/impact";
import { accounted, type RememberedService, ServiceMap, type TracedService } from "@trunkwatch/passport/services";
import { farTopOf, STACKED_KINDS, stackUnder } from "@trunkwatch/passport/stack";
import type { Services } from "../../network/services.ts";
import type { SwitchView } from "../../network/snapshots/switch-view.ts";
import { paced, pageSlice } from "../../platform/runtime/paced.ts";
import { describeService, type Outlook, type ServiceState, stateOfService } from "./describe.ts";
import { describeImpact, type ImpactTarget, traceImpact } from "./impact.ts";
import { loadRoutes, saveRoutes } from "./store.ts";
import { serviceSwitchOf } from "./switches.ts";

type Needs = Pick<Services, "db" | "bus" | "network" | "clock" | "log" | "stopping">;

interface Place {
  switchId: string;
  name: string;
}

const EVERY_SWITCH = "";

/** Enough for an incident or a notification. The counts cover the rest. */
const FIRST_ITEMS = { offset: 0, limit: 20 };

/** One server's services, in memory, following the network. What does not return a promise is safe in a transaction. */
export class ServiceCatalog {
  readonly map = new ServiceMap();
  readonly #seen = new Map<string, SwitchView>();
  /** Switches announced as changed, and not yet looked at. */
  readonly #announced = new Set<string>();
  readonly #unsaved = new Set<string>();
  #following = Promise.resolve();

  constructor(private readonly needs: Needs) {}

  async start(): Promise<void> {
    const { db, bus, stopping } = this.needs;
    for await (const services of loadRoutes(db)) this.map.restore(services);
    const unsubscribe = bus.subscribe(({ topics, switchId }) => {
      if (topics.includes("switches")) this.#announce(switchId ?? EVERY_SWITCH);
    });
    stopping.addEventListener("abort", unsubscribe);
    this.#announce(EVERY_SWITCH);
    await this.settled();
  }

  /** Resolves once the changes announced so far are traced. */
  settled(): Promise<void> {
    return this.#following;
  }

  /** Stores the routes that have changed, since the readings do not say where a service was before. */
  async save(): Promise<void> {
    for await (const switchId of paced([...this.#unsaved])) {
      const routed = this.map.register.homedOn(switchId).filter((service) => service.routed);
      this.#unsaved.delete(switchId);
      try {
        await saveRoutes(
          this.needs.db,
          switchId,
          routed.map(({ label: _label, health: _health, revision: _revision, ...rest }): RememberedService => rest),
        );
      } catch (error) {
        this.#unsaved.add(switchId);
        throw error;
      }
    }
  }

  /** `fresh` is a poll's result that the network has not taken in yet. */
  outlook(now: number, fresh?: SwitchView): Outlook {
    const freshSwitch = serviceSwitchOf(fresh);
    return {
      now,
      viewOf: (id) => (id === fresh?.id ? fresh : this.needs.network.find(id)),
      switchOf: (id) => (id === fresh?.id ? freshSwitch : this.map.switchOf(id)),
    };
  }

  /** The named services whose home is this switch. Each service has one home. */
  namedOn(view: SwitchView, now: number): Service[] {
    const named = [...this.map.register.under(accounted(view.id))].filter(({ label }) => label !== null);
    return named.map((service) => describeService(service, this.outlook(now, view)));
  }

  /** The services of this home whose availability is kept: those with a name, and PORS connections. */
  accountedOn(view: SwitchView, now: number): ServiceState[] {
    const outlook = this.outlook(now, view);
    return [...this.map.register.under(accounted(view.id))].map((service) => stateOfService(service, outlook));
  }

  /** Where maintenance would take something out: itself, its far end or other hops, and all that those run on. */
  placesOf(switchId: string, kind: KindId | "service", name: string): Place[] {
    const { directory } = this.map;
    const on = directory.get(switchId);
    const layer = on && STACKED_KINDS.some((one) => one === kind) ? findAmong(on, STACKED_KINDS, name) : undefined;
    const far = layer && layer.kind !== "port" ? farTopOf(directory, stackUnder(layer)) : undefined;
    const service = kind === "service" ? this.map.register.ownerOf({ switchId, name }) : undefined;
    // Not a routed service's path: it should reroute, and if it does not, that is an outage.
    const hops = service?.routed
      ? service.hops.filter((_, at, all) => at === 0 || at === all.length - 1)
      : (service?.hops ?? []);
    const carriers = hops.flatMap((hop) => {
      const there = directory.get(hop.switchId);
      return there
        ? lineage(hop.name).flatMap((part) => findAmong(there, [...STACKED_KINDS, "porsConnection"], part) ?? [])
        : [];
    });
    return [
      { switchId, name },
      ...hops,
      ...[layer ?? [], far ?? [], carriers]
        .flat()
        .flatMap(({ on, reading }) =>
          [reading.name, ...(reading.dependsOn ?? [])].map((name) => ({ switchId: on.switchId, name })),
        ),
    ];
  }

  describe(service: TracedService, now: number): Service {
    return describeService(service, this.outlook(now));
  }

  /** The service that a hop belongs to. */
  find(switchId: string, name: string, now: number): Service | undefined {
    const service = this.map.at(switchId, name);
    return service && service.type !== "trunk" ? this.describe(service, now) : undefined;
  }

  /** The hops of a hop's service, and both ends of its trunks. While it is not up, those that it was last on too. */
  carriersOf(switchId: string, name: string): Place[] {
    const service = this.map.at(switchId, name);
    if (!service) return [];
    const routes = [service, ...(service.health === "up" ? [] : service.former.slice(0, 1))];
    const { directory } = this.map;
    const trunks = routes
      .flatMap((route) => route.trunks)
      .flatMap((end) => {
        const on = directory.named(end.node);
        const trunk = on && find(on, "trunk", end.trunk);
        return trunk ? endsOf(this.map, trunk) : [];
      })
      .flatMap(({ node, trunk }) => {
        const on = directory.named(node);
        return on ? [{ switchId: on.switchId, name: trunk }] : [];
      });
    return [
      ...routes.flatMap(({ hops }) => hops.map((hop) => ({ switchId: hop.switchId, name: hop.name }))),
      ...trunks,
    ];
  }

  impact(target: ImpactTarget, now: number, page = FIRST_ITEMS): Impact {
    const outlook = this.outlook(now);
    return describeImpact([traceImpact(this.map, outlook, target)], outlook, page);
  }

  async #follow(): Promise<void> {
    const { network, clock } = this.needs;
    const announced = [...this.#announced];
    this.#announced.clear();
    await network.settled();
    const ids = announced.includes(EVERY_SWITCH)
      ? [...network.all().map(({ id }) => id), ...this.#seen.keys()]
      : announced;
    // Pages and alerts wait for this, so it must not queue behind a backlog of polls.
    const slice = pageSlice();
    for (const id of ids) {
      const view = network.find(id);
      if (view === this.#seen.get(id)) continue;
      if (view) this.#seen.set(id, view);
      else this.#seen.delete(id);
      this.map.take(id, serviceSwitchOf(view));
      await slice.yieldIfSpent();
    }
    for (let homes = this.map.traceNext(clock.now()); homes; homes = this.map.traceNext(clock.now())) {
      for (const home of homes) this.#unsaved.add(home);
      await slice.yieldIfSpent();
    }
  }

  #announce(switchId: string): void {
    const isQueued = this.#announced.size > 0;
    this.#announced.add(switchId);
    if (isQueued) return;
    this.#following = this.#following
      .then(() => this.#follow())
      .catch((error: unknown) => this.needs.log.error({ err: error }, "Could not trace services"));
  }
}

const catalogs = new WeakMap<object, ServiceCatalog>();

/** The server's one catalog. The services feature starts it. */
export function serviceCatalog(needs: Needs): ServiceCatalog {
  const catalog = catalogs.get(needs.network) ?? new ServiceCatalog(needs);
  catalogs.set(needs.network, catalog);
  return catalog;
}
