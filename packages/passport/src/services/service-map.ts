import { Directory } from "../trace/directory.ts";
import { find } from "../trace/network.ts";
import { conditionOf, labelOf, type SwitchFinder } from "./condition.ts";
import { type Fingerprint, fingerprintOf } from "./fingerprint.ts";
import { circuitLayout, homeOf, hopKey, joined, ownHops, porsLayout, serviceId } from "./layout.ts";
import { Register } from "./register.ts";
import {
  type FormerRoute,
  type Hop,
  type Layout,
  NONE,
  type RememberedService,
  type Route,
  type ServiceSwitch,
  type TracedService,
} from "./types.ts";

/** Enough for a few failures in a row, each seen first from one end. */
const FORMER_ROUTES = 6;

/** What a change of a switch calls for. Each includes those before it. */
const WORK = [undefined, "condition", "paths", "all"] as const;
type Work = (typeof WORK)[number];

const placesOf = ({ hops, trunks }: Route): string[] => [
  ...hops.map(hopKey),
  ...trunks.map(({ node, trunk }) => `${node} ${trunk}`),
];

function seedsOn({ switchId, readings }: ServiceSwitch): Hop[] {
  return (["circuit", "porsConnection"] as const).flatMap((kind) =>
    (readings[kind] ?? []).map(({ name }): Hop => ({ switchId, kind, name })),
  );
}

function formerRoutes(before: RememberedService | undefined, layout: Layout, now: number): readonly FormerRoute[] {
  if (!before || !layout.routed) return NONE;
  const kept = new Set(placesOf(layout));
  if (placesOf(before).every((place) => kept.has(place))) return before.former;
  const left = placesOf(before).sort().join();
  const others = before.former.filter((route) => placesOf(route).sort().join() !== left);
  return [{ hops: before.hops, trunks: before.trunks, leftAt: now }, ...others].slice(0, FORMER_ROUTES);
}

/** The network's services, kept up switch by switch: a poll that changes no wiring traces nothing. */
export class ServiceMap {
  readonly directory = new Directory<ServiceSwitch>();
  readonly register = new Register();
  readonly switchOf: SwitchFinder = (switchId) => this.directory.get(switchId);
  readonly #fingerprints = new Map<string, Fingerprint>();
  readonly #owed = new Map<string, Work>();
  /** Counts calls of `take`. A service traced since the last one is not traced again for its other switches. */
  #revision = 0;

  /** Call before the first `take`. */
  restore(services: Iterable<RememberedService>): void {
    for (const service of services) this.register.add({ ...service, label: null, health: "unknown", revision: -1 });
  }

  /** Takes a switch as it now is, or undefined for one that is gone. Its services follow at `traceNext`. */
  take(switchId: string, on: ServiceSwitch | undefined): void {
    this.#revision++;
    const [before, now] = [this.#fingerprints.get(switchId), on && fingerprintOf(on)];
    const relabelled = on?.labels !== this.directory.get(switchId)?.labels;
    const owe = (work: Work): void => {
      if (WORK.indexOf(work) > WORK.indexOf(this.#owed.get(switchId))) this.#owed.set(switchId, work);
    };
    if (!on || !now) {
      this.directory.remove(switchId);
      this.#fingerprints.delete(switchId);
      owe("all");
      return;
    }
    this.#fingerprints.set(switchId, now);
    if (before?.wiring !== now.wiring) {
      this.directory.put(on);
      owe("all");
      return;
    }
    this.directory.refresh(on);
    if (before.paths !== now.paths) owe("paths");
    else if (relabelled || before.condition !== now.condition) owe("condition");
  }

  /** Brings one switch's services up to date. Answers the homes of routed services retraced, or null if none is due. */
  traceNext(now: number): Set<string> | null {
    const [next] = this.#owed;
    if (!next) return null;
    const [switchId, work] = next;
    this.#owed.delete(switchId);
    const isDue = (type: string): boolean => work === "all" || (work === "paths" && type === "porsConnection");
    const keys = work === "all" ? [switchId, ...this.directory.keysOf(switchId)] : [switchId];
    const touched = [...new Set(keys.flatMap((key) => [...this.register.under(key)]))].filter(
      ({ revision }) => revision !== this.#revision,
    );
    for (const service of touched) if (!isDue(service.type)) this.#assess(service);
    const on = this.directory.get(switchId);
    const seeds = on && work !== "condition" ? seedsOn(on).filter(({ kind }) => isDue(kind)) : [];
    return this.#retrace(
      touched.filter(({ type }) => isDue(type)),
      seeds,
      now,
    );
  }

  /** The service that a circuit or one end of a PORS connection belongs to. */
  at(switchId: string, name: string): TracedService | undefined {
    const wanted = name.toLowerCase();
    const isIt = (hop: Hop): boolean => hop.switchId === switchId && hop.name.toLowerCase() === wanted;
    return (
      this.register.ownerOf({ switchId, name }) ??
      [...this.register.under(switchId)].find((service) => ownHops(service).some(isIt))
    );
  }

  #assess(service: TracedService): void {
    service.label = labelOf(service, this.switchOf);
    this.register.refile(service);
    service.health = conditionOf(service, this.switchOf).health;
  }

  #layoutFrom({ switchId, kind, name }: Hop, before: TracedService | undefined): Layout | undefined {
    const on = this.directory.get(switchId);
    if (on && kind === "porsConnection") {
      const end = find(on, kind, name);
      return end && porsLayout(this.directory, end, before?.hops ?? []);
    }
    const start = on && kind === "circuit" ? find(on, kind, name) : undefined;
    return start && circuitLayout(this.directory, start);
  }

  #retrace(outdated: readonly TracedService[], seeds: readonly Hop[], now: number): Set<string> {
    const before = new Map<string, TracedService>();
    const homes = new Set<string>();
    const retire = (service: TracedService): void => {
      this.register.delete(service);
      if (service.routed) homes.add(service.home.switchId);
    };
    for (const service of outdated) {
      retire(service);
      for (const hop of ownHops(service)) before.set(hopKey(hop), service);
    }

    const { register } = this;
    for (const seed of [...outdated.flatMap(ownHops), ...seeds]) {
      const traced = register.ownerOf(seed) ? undefined : this.#layoutFrom(seed, before.get(hopKey(seed)));
      if (!traced) continue;
      const met = [...new Set(ownHops(traced).flatMap((hop) => register.ownerOf(hop) ?? []))];
      met.forEach(retire);
      const layout = met.reduce<Layout>(joined, traced);
      const home = homeOf(this.directory, layout);
      const previous = before.get(hopKey(home)) ?? met.find((other) => other.routed) ?? before.get(hopKey(seed));
      const former = formerRoutes(previous, layout, now);
      const { type, hops, trunks, routed, complete, awaits } = layout;
      const id = serviceId(home);
      // Spelled out, since a spread would make each object larger.
      const service: TracedService = {
        id,
        type,
        home,
        hops,
        trunks,
        former,
        routed,
        complete,
        awaits,
        label: null,
        health: "unknown",
        revision: Math.min(this.#revision, ...met.map(({ revision }) => revision)),
      };
      this.#assess(service);
      this.register.add(service);
      if (service.routed) homes.add(home.switchId);
    }
    return homes;
  }
}
