import type { Family } from "@trunkwatch/mib";
import { buildWorld, type WorldOptions } from "./build/world.ts";
import { type Fault, type FaultOptions, faultsFor, partialFaults } from "./faults.ts";
import { type Change, changesBetween } from "./model/changes.ts";
import { type Condition, DEFECTS } from "./model/condition.ts";
import { connectionName, porsEndName, portName, trunkName } from "./model/names.ts";
import { connectionsUnder, isProvisioned } from "./model/state.ts";
import type { Link, Node, Port, World } from "./model/types.ts";
import { SECOND } from "./model/units.ts";
import { type CircuitTraffic, trafficBetween } from "./model/use.ts";
import { SwitchView } from "./view/switch-view.ts";

const REBOOT_TIME = 40 * SECOND;

export interface NetworkOptions extends WorldOptions {
  /** Epoch milliseconds. It may run backwards, to read the past. */
  now?: () => number;
  /** When the simulation begins; by default, now. Equal options give equal networks. */
  origin?: number;
}

export interface SimulatedNode {
  name: string;
  family: Family;
  tags: readonly string[];
  /** False for the neighbour that is left off the switch list. */
  listed: boolean;
  v1Only: boolean;
  view: SwitchView;
}

export interface SimulatedTrunk {
  /** Such as `TORONTO-MONTREAL`, and `TORONTO-MONTREAL-2` for a second one. */
  id: string;
  /** `ports` are those under the trunk: several for an IMA group or an APS pair. */
  ends: { node: string; trunk: string; ports: string[] }[];
}

export interface CustomerService {
  node: string;
  component: string;
  customer: string;
}

export class Network {
  readonly world: World;
  readonly now: () => number;
  readonly nodes: readonly SimulatedNode[];
  readonly trunks: readonly SimulatedTrunk[];
  /** Called after each change made by hand. */
  readonly listeners = new Set<() => void>();
  readonly #targets: Map<string, Node | Link>;

  constructor({ now = Date.now, origin = now(), ...options }: NetworkOptions) {
    const world = buildWorld(origin, options);
    this.world = world;
    this.now = now;
    this.nodes = world.nodes.map((node) => {
      const { name, model, tags, listed, v1Only } = node;
      return { name, family: model.family, tags, listed, v1Only, view: new SwitchView(world, node, now) };
    });
    this.trunks = world.links.map(({ id, ends }) => ({
      id,
      ends: ends.map((end) => ({ node: end.node.name, trunk: trunkName(end), ports: end.line.ports.map(portName) })),
    }));
    this.#targets = new Map<string, Node | Link>([
      ...world.nodes.map((node) => [node.name, node] as const),
      ...world.links.map((link) => [link.id, link] as const),
    ]);
  }

  node(name: string): SimulatedNode {
    const node = this.nodes.find((candidate) => candidate.name === name.toUpperCase());
    if (!node) throw new Error(`There is no node ${name}`);
    return node;
  }

  changesBetween(from: number, to: number, { faultsOnly = false } = {}): Change[] {
    return changesBetween(this.world, from, to, faultsOnly);
  }

  trafficBetween(nodeName: string, from: number, to: number): CircuitTraffic[] {
    const node = this.world.nodes[this.nodes.indexOf(this.node(nodeName))];
    return node ? trafficBetween(this.world, node, from, to) : [];
  }

  /** Whose each permanent circuit is, where it meets the customer. */
  customerCircuits(): CustomerService[] {
    return this.world.nodes.flatMap(({ name, atmPorts }) =>
      atmPorts
        .flatMap(({ trunk, bearer }) => (trunk ? [] : connectionsUnder(bearer).filter(isProvisioned)))
        .map((connection) => ({ node: name, component: connectionName(connection), customer: connection.circuit.tag })),
    );
  }

  /** The PORS connections that belong to a named customer, by their calling end. */
  customerConnections(): CustomerService[] {
    return this.world.nodes.flatMap(({ name, porsEnds }) =>
      porsEnds
        .filter((end) => end.connection.label !== "" && end.connection.ends[0] === end)
        .map((end) => ({ node: name, component: porsEndName(end), customer: end.connection.label })),
    );
  }

  /** Whether a node is off, or a trunk's own line is out. `target` is a node's name or a trunk's id, here and below. */
  isFailed(target: string): boolean {
    const [found, condition] = [this.#find(target), this.#condition];
    if (condition.down.has(found)) return true;
    const isBad = (port?: Port): boolean =>
      port !== undefined && [...DEFECTS, "locked" as const].some((kind) => condition[kind].has(port));
    return (
      "ends" in found && found.ends.every(({ line }) => line.ports.every((port) => isBad(port) || isBad(port.far)))
    );
  }

  /** The kinds of fault that a node or a trunk has, short of being off or cut. */
  faultsOf(target: string): string[] {
    const condition = this.#condition;
    const present = partialFaults(this.#find(target)).filter(({ kind, target }) => condition[kind].has(target));
    return [...new Set(present.map(({ kind }) => (kind === "down" ? "card" : kind)))];
  }

  /** Lasts until it is restored. */
  fail(target: string, options: FaultOptions = {}): void {
    this.#begin(faultsFor(this.#find(target), options), Infinity);
  }

  /**
   * Ends the fault that `options` name, also if the script began it. Without them it ends a cut or a power-off, or
   * if there is none, all other faults.
   */
  restore(target: string, options: FaultOptions = {}): void {
    const found = this.#find(target);
    const isNamed = Boolean(options.fault ?? options.at ?? options.component);
    const faults = isNamed || this.#condition.down.has(found) ? faultsFor(found, options) : partialFaults(found);
    for (const { kind, target } of faults) this.world.timeline.end(kind, target, this.now());
    this.#changed();
  }

  reboot(node: string, downMs = REBOOT_TIME): void {
    this.#begin(faultsFor(this.#find(this.node(node).name), {}), downMs);
  }

  /** Provisions a trunk's cost at both ends. */
  setCost(trunkId: string, cost: number): void {
    this.#begin([{ kind: "cost", target: this.#find(trunkId), value: cost }], Infinity);
  }

  get #condition(): Condition {
    return this.world.timeline.at(this.now()).condition;
  }

  #begin(faults: readonly Fault[], lasts: number): void {
    const from = this.now();
    for (const fault of faults) {
      this.world.timeline.end(fault.kind, fault.target, from);
      this.world.timeline.add({ ...fault, from, lasts });
    }
    this.#changed();
  }

  #changed(): void {
    for (const listener of this.listeners) listener();
  }

  #find(target: string): Node | Link {
    const found = this.#targets.get(target.toUpperCase());
    if (!found) throw new Error(`There is no node or trunk ${target}`);
    return found;
  }
}

export function createNetwork(options: NetworkOptions = {}): Network {
  return new Network(options);
}
