import { ownHops } from "./layout.ts";
import type { Hop, TracedService } from "./types.ts";

const NONE: ReadonlySet<TracedService> = new Set();

export const crossing = (nodeName: string): string => `crosses ${nodeName.toUpperCase()}`;

/** The key of the named circuits and the PORS connections whose home is a switch: the few that each poll looks at. */
export const accounted = (switchId: string): string => `accounted ${switchId}`;

/** The key of all services that have a name. */
export const NAMED = "named services";

/** A switch's id for each hop, past or present; `crossing` for each trunk; and the directory keys that it awaits. */
function keysOf(service: TracedService): string[] {
  const keys = [...service.awaits];
  for (const { hops, trunks } of [service, ...service.former]) {
    for (const { switchId } of hops) if (switchId !== keys.at(-1)) keys.push(switchId);
    for (const { node } of trunks) keys.push(crossing(node));
  }
  return keys;
}

/** Every service, by id and by what it touches. */
export class Register {
  readonly byId = new Map<string, TracedService>();
  readonly #byKey = new Map<string, Set<TracedService>>();
  readonly #byHome = new Map<string, readonly TracedService[]>();
  /** By switch, and then by name. */
  readonly #byHop = new Map<string, Map<string, TracedService>>();

  add(service: TracedService): void {
    for (const { switchId, name } of ownHops(service))
      this.#byHop.set(switchId, (this.#byHop.get(switchId) ?? new Map()).set(name, service));
    this.#byHome.delete(service.home.switchId);
    this.byId.set(service.id, service);
    for (const key of keysOf(service)) this.#file(key, service);
  }

  delete(service: TracedService): void {
    for (const { switchId, name } of service.hops) {
      const owners = this.#byHop.get(switchId);
      if (owners?.get(name) === service && owners.delete(name) && owners.size === 0) this.#byHop.delete(switchId);
    }
    this.#byHome.delete(service.home.switchId);
    this.byId.delete(service.id);
    for (const key of [...keysOf(service), accounted(service.home.switchId), NAMED]) this.#unfile(key, service);
  }

  /** Call when its label or health may have changed. */
  refile(service: TracedService): void {
    this.#byHome.delete(service.home.switchId);
    const key = accounted(service.home.switchId);
    const isNamed = service.type !== "trunk" && service.label !== null;
    if (isNamed || service.type === "porsConnection") this.#file(key, service);
    else this.#unfile(key, service);
    if (isNamed) this.#file(NAMED, service);
    else this.#unfile(NAMED, service);
  }

  #file(key: string, service: TracedService): void {
    if (!this.#byKey.get(key)?.add(service)) this.#byKey.set(key, new Set([service]));
  }

  #unfile(key: string, service: TracedService): void {
    const services = this.#byKey.get(key);
    if (services?.delete(service) && services.size === 0) this.#byKey.delete(key);
  }

  /** The service that a hop belongs to. Its name must be as the switch spells it. */
  ownerOf({ switchId, name }: Pick<Hop, "switchId" | "name">): TracedService | undefined {
    return this.#byHop.get(switchId)?.get(name);
  }

  /** The same array until one of them changes, so it can be the key of a cache. */
  homedOn(switchId: string): readonly TracedService[] {
    const services =
      this.#byHome.get(switchId) ?? [...this.under(switchId)].filter(({ home }) => home.switchId === switchId);
    if (services.length > 0) this.#byHome.set(switchId, services);
    return services;
  }

  under(key: string): ReadonlySet<TracedService> {
    return this.#byKey.get(key) ?? NONE;
  }
}
