import type { KindId, ReadingOf } from "../kinds/index.ts";
import { lineage, splitRemoteName } from "../kinds/names.ts";
import type { Placed, TraceSwitch } from "./types.ts";

export type Network = readonly TraceSwitch[];

/** An ATM interface, or one virtual path of it. */
export interface Attachment {
  on: TraceSwitch;
  name: string;
}

const same = (a: string, b: string): boolean => a.length === b.length && a.toLowerCase() === b.toLowerCase();

export function find<K extends KindId>(on: TraceSwitch, kind: K, name: string): Placed<K> | undefined {
  const readings: ReadingOf<K>[] | undefined = on.readings[kind];
  const reading = readings?.find((candidate) => same(candidate.name, name));
  return reading && { on, kind, reading };
}

export function switchNamed(network: Network, node: string): TraceSwitch | undefined {
  return network.find(({ nodeName }) => same(nodeName, node));
}

/** An address without its numbering plan's letter and its punctuation. */
export const digitsOf = (address: string): string => address.toUpperCase().replace(/^\D+|[^\dA-F]/g, "");

/** The last octet of an ATM address only selects a user at the interface. */
const ATM_INTERFACE_DIGITS = 38;

/** The Frame Relay or ATM interface that has an address. */
export function interfaceAt(network: Network, address: string): Attachment | undefined {
  const wanted = digitsOf(address).slice(0, ATM_INTERFACE_DIGITS);
  const matches = (own: string | null): boolean =>
    own !== null && digitsOf(own).slice(0, ATM_INTERFACE_DIGITS) === wanted;
  for (const on of wanted === "" ? [] : network) {
    const { frameRelayInterface, signalling } = on.readings;
    const name =
      frameRelayInterface?.find((port) => matches(port.address) || matches(port.atmAddress))?.name ??
      signalling?.find(
        ({ protocol, addresses }) => protocol === "uni" && addresses?.some((own) => matches(own.address)),
      )?.interface;
    if (name) return { on, name };
  }
  return undefined;
}

function labelled(network: Network, label: string | null): Attachment | undefined {
  const { node, component } = splitRemoteName(label ?? "");
  const on = switchNamed(network, node);
  const name = on && component && find(on, "atmInterface", component)?.reading.name;
  return on && name ? { on, name } : undefined;
}

function pnniNeighbour(network: Network, near: ReadingOf<"signalling">): Attachment | undefined {
  const { remoteNodeId, remotePortId } = near.pnni ?? {};
  if (!remoteNodeId) return undefined;
  const on = network.find(({ readings }) => readings.pnniNode?.some(({ nodeId }) => nodeId === remoteNodeId));
  // Virtual paths of one interface may share its port id.
  const ends = on?.readings.signalling?.filter(({ pnni }) => pnni?.portId === remotePortId) ?? [];
  const path = (channel: ReadingOf<"signalling">): string | undefined => channel.interface?.split(" ")[1];
  const name = (ends.length === 1 ? ends[0] : ends.find((end) => path(end) === path(near)))?.interface;
  return on && name ? { on, name } : undefined;
}

/** What is at the other end of a circuit's link: by PNNI's word, or else by the label on either end. */
export function neighbourOf(network: Network, { on, reading }: Placed<"circuit">): Attachment | undefined {
  const carriers = lineage(reading.name).slice(1);
  for (const carrier of carriers) {
    const channel = find(on, "signalling", `${carrier} Pnni`);
    const far = channel && pnniNeighbour(network, channel.reading);
    if (far) return far;
  }
  const port = carriers.at(-1) ?? "";
  const own = labelled(network, find(on, "atmInterface", port)?.reading.remoteLabel ?? null);
  if (own) return own;
  const pointsHere = ({ remoteLabel }: ReadingOf<"atmInterface">): boolean => {
    const label = remoteLabel === null ? undefined : splitRemoteName(remoteLabel);
    return label !== undefined && same(label.node, on.nodeName) && same(label.component ?? "", port);
  };
  for (const other of network) {
    const name = other.readings.atmInterface?.find(pointsHere)?.name;
    if (name) return { on: other, name };
  }
  return undefined;
}
