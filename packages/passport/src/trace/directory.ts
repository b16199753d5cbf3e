import { splitRemoteName } from "../kinds/names.ts";
import type { TraceSwitch } from "./types.ts";

/** An address without its numbering plan's letter and its punctuation. */
export const digitsOf = (address: string): string => address.toUpperCase().replace(/^\D+|[^\dA-F]/g, "");

/** The last octet of an ATM address only selects a user at the interface. */
const ATM_INTERFACE_DIGITS = 38;

/** The ways in which one switch refers to another. */
export const KEYS = {
  node: (nodeName: string): string => `node ${nodeName.toUpperCase()}`,
  pnniNode: (nodeId: string): string => `pnni ${nodeId}`,
  address: (address: string): string => `address ${digitsOf(address).slice(0, ATM_INTERFACE_DIGITS)}`,
  /** Finds the interface whose far-end label names this one. */
  labelledWith: (nodeName: string, component: string): string => `label ${nodeName} ${component}`.toUpperCase(),
};

/** Each key that leads to a switch, with the interface that it stands for. */
function entriesOf({ nodeName, readings }: TraceSwitch): Map<string, string> {
  const entries = new Map([[KEYS.node(nodeName), ""]]);
  const add = (key: string, name: string): void => void (entries.has(key) || entries.set(key, name));
  const addAddress = (address: string | null, name: string | null): void => {
    if (address && name && digitsOf(address) !== "") add(KEYS.address(address), name);
  };
  for (const { nodeId } of readings.pnniNode ?? []) if (nodeId) add(KEYS.pnniNode(nodeId), "");
  for (const { name, address, atmAddress } of readings.frameRelayInterface ?? []) {
    addAddress(address, name);
    addAddress(atmAddress, name);
  }
  for (const channel of readings.signalling ?? []) {
    if (channel.protocol === "uni")
      for (const own of channel.addresses ?? []) addAddress(own.address, channel.interface);
  }
  for (const { name, remoteLabel } of readings.atmInterface ?? []) {
    const { node, component } = splitRemoteName(remoteLabel ?? "");
    if (component) add(KEYS.labelledWith(node, component), name);
  }
  return entries;
}

/** Finds a switch by whatever another one knows of it, without a search of the network. */
export class Directory<Switch extends TraceSwitch = TraceSwitch> {
  readonly #switches = new Map<string, { on: Switch; entries: Map<string, string> }>();
  readonly #idsByKey = new Map<string, string[]>();

  constructor(switches: Iterable<Switch> = []) {
    for (const on of switches) this.put(on);
  }

  put(on: Switch): void {
    this.remove(on.switchId);
    const entries = entriesOf(on);
    this.#switches.set(on.switchId, { on, entries });
    // Sorted, so that every server settles a duplicate address or node name the same way.
    for (const key of entries.keys()) this.#idsByKey.set(key, [...(this.#idsByKey.get(key) ?? []), on.switchId].sort());
  }

  /** Takes newer readings of a switch whose names and addresses have not changed. */
  refresh(on: Switch): void {
    const known = this.#switches.get(on.switchId);
    if (known) known.on = on;
  }

  remove(switchId: string): void {
    for (const key of this.keysOf(switchId)) {
      const others = this.#idsByKey.get(key)?.filter((id) => id !== switchId) ?? [];
      if (others.length > 0) this.#idsByKey.set(key, others);
      else this.#idsByKey.delete(key);
    }
    this.#switches.delete(switchId);
  }

  get(switchId: string): Switch | undefined {
    return this.#switches.get(switchId)?.on;
  }

  ids(): string[] {
    return [...this.#switches.keys()];
  }

  keysOf(switchId: string): string[] {
    return [...(this.#switches.get(switchId)?.entries.keys() ?? [])];
  }

  /** `key` is made by one of `KEYS`. */
  lookUp(key: string): { on: Switch; name: string } | undefined {
    const found = this.#switches.get(this.#idsByKey.get(key)?.[0] ?? "");
    return found && { on: found.on, name: found.entries.get(key) ?? "" };
  }

  named(nodeName: string | null | undefined): Switch | undefined {
    return nodeName ? this.lookUp(KEYS.node(nodeName))?.on : undefined;
  }
}
