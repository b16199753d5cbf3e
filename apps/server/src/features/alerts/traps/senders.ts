import { lookup } from "node:dns/promises";
import { isIP, SocketAddress } from "node:net";
import type { TrapDrop } from "@trunkwatch/api/traps";
import type { Services } from "../../../network/services.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { MINUTE, SECOND } from "../../../platform/runtime/clock.ts";

const LOOKUP_KEPT_MS = 5 * MINUTE;
const FAILED_LOOKUP_KEPT_MS = 30 * SECOND;

/** One spelling for each address. A dual-stack socket reports IPv4 senders as `::ffff:a.b.c.d`. */
export function plainAddress(address: string): string {
  if (isIP(address) !== 6) return address;
  return new SocketAddress({ address: address.replace(/%.*/, ""), family: "ipv6" }).address.replace(
    /^::ffff:(?=\d+\.)/,
    "",
  );
}

/** Which switches have which address. Host names are looked up in the background, so no trap waits for DNS twice. */
export class Senders {
  readonly #lookups = new Map<string, { addresses?: string[]; expiresAt: number }>();

  constructor(private readonly services: Pick<Services, "network">) {}

  async byAddress(): Promise<Map<string, SwitchView[]>> {
    const views = this.services.network.all();
    const hosts = new Set(views.map(({ record }) => record.settings.host).filter((host) => !isIP(host)));
    for (const host of this.#lookups.keys()) if (!hosts.has(host)) this.#lookups.delete(host);
    await Promise.all([...hosts].map((host) => this.#resolve(host)));

    const index = new Map<string, SwitchView[]>();
    for (const view of views) {
      const { host } = view.record.settings;
      for (const address of (this.#lookups.get(host)?.addresses ?? [host]).map(plainAddress)) {
        const sharers = index.get(address) ?? [];
        sharers.push(view);
        index.set(address, sharers);
      }
    }
    return index;
  }

  /** Waits only the first time. A failed lookup keeps the addresses of the last good one. */
  #resolve(host: string): Promise<void> | undefined {
    const known = this.#lookups.get(host);
    if (known && performance.now() < known.expiresAt) return undefined;
    const entry = { addresses: known?.addresses, expiresAt: performance.now() + LOOKUP_KEPT_MS };
    this.#lookups.set(host, entry);
    const done = lookup(host, { all: true }).then(
      (found) => {
        entry.addresses = found.map(({ address }) => address);
      },
      () => {
        entry.expiresAt = performance.now() + FAILED_LOOKUP_KEPT_MS;
      },
    );
    return known ? undefined : done;
  }
}

function acceptsCommunity({ record }: SwitchView, community: string): boolean {
  const credentials = record.credentials.reveal();
  return community === (credentials.trapCommunity ?? credentials.community);
}

/** The switch that a trap came from, out of those at its address. */
export function senderOf(
  atAddress: readonly SwitchView[],
  community: string,
  node: string | undefined,
): SwitchView | TrapDrop {
  const accepting = atAddress.filter((view) => acceptsCommunity(view, community));
  const [only] = accepting;
  if (!only) return "wrongCommunity";
  const isNamed = ({ nodeName }: SwitchView): boolean =>
    node !== undefined && nodeName?.toUpperCase() === node.toUpperCase();
  const named = accepting.find(isNamed);
  if (named) return named;
  if (atAddress.some(isNamed)) return "wrongCommunity";
  // A trap that names another node is not this switch's, though it came from its address.
  return accepting.length === 1 && (node === undefined || only.nodeName === null) ? only : "unknownNode";
}
