import { isIP } from "node:net";
import type { Services } from "../../../network/services.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { plainAddress } from "../../../platform/runtime/addresses.ts";
import { HostAddresses } from "./host-addresses.ts";

/** What a trap says of its sender. A part that is left out matches any switch. */
export interface SenderMarks {
  address?: string;
  community?: string;
  node?: string;
}

const NOBODY: ReadonlySet<string> = new Set();

const keyOf = ({ address, community, node }: SenderMarks): string =>
  JSON.stringify([address, community, node?.toUpperCase()]);

/** Finds the switches that match a trap in one step, however many there are. Only those that changed are indexed again. */
export class Senders {
  readonly #idsByKey = new Map<string, Set<string>>();
  readonly #keysById = new Map<string, string[]>();
  readonly #changed = new Set<string>();
  readonly #hostAddresses: HostAddresses;
  #allChanged = true;

  constructor(private readonly services: Pick<Services, "network" | "bus" | "agents" | "stopping">) {
    const { agents, bus, stopping } = services;
    this.#hostAddresses = new HostAddresses(
      (host) => agents.hostNames.lookup(host),
      (id) => this.#changed.add(id),
    );
    const unsubscribe = bus.subscribe(({ topics, switchId }) => {
      if (!topics.includes("switches")) return;
      if (switchId) this.#changed.add(switchId);
      else this.#allChanged = true;
    });
    stopping.addEventListener("abort", () => {
      unsubscribe();
      this.#hostAddresses.clear();
    });
  }

  /** Call it before each batch of traps. */
  async catchUp(): Promise<void> {
    await this.#indexChanged();
    await this.#hostAddresses.firstAnswers();
    await this.#indexChanged();
  }

  /** The ids of the switches that match. Without an address, the node's name is needed. */
  matching(marks: SenderMarks): ReadonlySet<string> {
    return this.#idsByKey.get(keyOf(marks)) ?? NOBODY;
  }

  async #indexChanged(): Promise<void> {
    const { network } = this.services;
    // Taken before the wait: a change that is announced during it may not be in memory yet.
    const [ids, all] = [new Set(this.#changed), this.#allChanged];
    this.#changed.clear();
    this.#allChanged = false;
    await network.settled();
    if (all) for (const id of [...this.#keysById.keys(), ...network.all().map((view) => view.id)]) ids.add(id);
    for (const id of ids) this.#index(id, network.find(id));
  }

  #index(id: string, view: SwitchView | undefined): void {
    for (const key of this.#keysById.get(id) ?? []) {
      const ids = this.#idsByKey.get(key);
      if (ids?.delete(id) && ids.size === 0) this.#idsByKey.delete(key);
    }
    if (!view) {
      this.#keysById.delete(id);
      this.#hostAddresses.forget(id);
      return;
    }
    const keys = this.#marksOf(view).map(keyOf);
    this.#keysById.set(id, keys);
    for (const key of keys) this.#idsByKey.set(key, (this.#idsByKey.get(key) ?? new Set<string>()).add(id));
  }

  #marksOf({ id, record, snapshot, nodeName: node }: SwitchView): SenderMarks[] {
    const { host, trapAddresses } = record.settings;
    const { trapCommunity, community: pollCommunity } = record.credentials.reveal();
    const community = trapCommunity ?? pollCommunity;
    const polled = snapshot.status?.address;
    const own = isIP(host) ? [host] : [polled?.host === host && polled.address, ...this.#hostAddresses.of(id, host)];
    const addresses = [...own, ...trapAddresses].flatMap((address) => (address ? plainAddress(address) : []));
    const places = [
      ...addresses.map((address) => ({ address })),
      ...(node === null ? [] : [{ node }, ...addresses.map((address) => ({ address, node }))]),
    ];
    return places.flatMap((place) => (community === undefined ? [place] : [place, { ...place, community }]));
  }
}
