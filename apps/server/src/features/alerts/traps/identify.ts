import type { TrapDrop } from "@trunkwatch/api/traps";
import { STANDARD_TRAPS } from "@trunkwatch/mib";
import { TIERS, type Tier } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { type AlarmReport, readAlarm } from "./alarm.ts";
import { decodeTrap } from "./decode.ts";
import type { Senders } from "./senders.ts";

/** What coldStart, warmStart, linkDown and linkUp may have changed. */
const REREADS: Partial<Record<string, readonly Tier[]>> = {
  [`${STANDARD_TRAPS}.1`]: TIERS,
  [`${STANDARD_TRAPS}.2`]: TIERS,
  [`${STANDARD_TRAPS}.3`]: ["state"],
  [`${STANDARD_TRAPS}.4`]: ["state"],
};
/** Those traps name no node, so all switches with their address and community are read, up to this many. */
const MAX_SHARING_AN_ADDRESS = 32;

export interface Directory {
  senders: Senders;
  network: Network;
  isRelay(address: string): boolean;
}

export type Identified = {
  /** The switch's, as far as it is known. */
  address: string;
  /** Set for an inform from a switch that is known. Strangers get no answer. */
  response?: Buffer;
} & ({ drop: TrapDrop } | { view: SwitchView; report: AlarmReport } | { switchIds: string[]; tiers: readonly Tier[] });

interface Claim {
  /** Undefined where a relay does not say whose trap it is. */
  address: string | undefined;
  communities: string[];
}

/** The switch that an alarm is from. Of two entries for one node it is the first added that is not paused. */
function senderOf({ senders, network }: Directory, claim: Claim, node: string | undefined): SwitchView | TrapDrop {
  const { address, communities } = claim;
  const accepting = (name?: string): ReadonlySet<string> | undefined =>
    communities.map((community) => senders.matching({ address, community, node: name })).find(({ size }) => size > 0);
  if (node !== undefined && senders.matching({ address, node }).size > 0) {
    const [named] = [...(accepting(node) ?? [])]
      .flatMap((id) => network.find(id) ?? [])
      .sort(
        ({ record: a }, { record: b }) =>
          Number(a.settings.paused) - Number(b.settings.paused) || a.createdAt - b.createdAt,
      );
    return named ?? "wrongCommunity";
  }
  if (address === undefined) return "unknownNode";
  const ids = accepting();
  if (!ids) return "wrongCommunity";
  const only = ids.size === 1 ? network.find([...ids].join()) : undefined;
  // A trap that names another node is not this switch's, though it came from its address.
  return only && (node === undefined || only.nodeName === null) ? only : "unknownNode";
}

/** Whose datagram this is, and what it asks for. */
export function identify(directory: Directory, bytes: Buffer, source: string): Identified {
  const { senders, isRelay } = directory;
  const isKnown = (address: string): boolean => senders.matching({ address }).size > 0;
  const relayed = isRelay(source);
  // A stranger's datagram is not worth decoding.
  if (!relayed && !isKnown(source)) return { address: source, drop: "unknownAddress" };
  const trap = decodeTrap(bytes);
  if (!trap) return { address: source, drop: "malformed" };

  const { origin, response } = trap;
  const address = (relayed && origin.address) || source;
  const communities = relayed && origin.community !== undefined ? [trap.community, origin.community] : [trap.community];
  const report = readAlarm(trap);
  if (!isKnown(address) && !(report && address === source)) return { address, drop: "unknownAddress" };
  if (report) {
    // A relay cannot give an IPv6 sender's address, and some give none at all. Then the node's name must do.
    const byName = address === source && relayed && (report.node !== undefined || !isKnown(source));
    const direct = isKnown(address) ? senderOf(directory, { address, communities }, report.node) : "unknownNode";
    const view =
      typeof direct === "string" && byName
        ? senderOf(directory, { address: undefined, communities }, report.node)
        : direct;
    return typeof view === "string" ? { address, drop: view } : { address, response, view, report };
  }

  const ids = communities.map((community) => senders.matching({ address, community })).find(({ size }) => size > 0);
  if (!ids) return { address, drop: "wrongCommunity" };
  const tiers = REREADS[trap.trapOid];
  if (!tiers) return { address, response, drop: "notAlarm" };
  if (ids.size > MAX_SHARING_AN_ADDRESS) return { address, response, drop: "unknownNode" };
  return { address, response, switchIds: [...ids], tiers };
}
