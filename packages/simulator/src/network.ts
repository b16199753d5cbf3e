import type { Family } from "@trunkwatch/mib";
import { buildWorld, type WorldOptions } from "./build/world.ts";
import { type Change, changesBetween } from "./model/changes.ts";
import { connectionName, trunkName } from "./model/names.ts";
import { connectionsUnder, isProvisioned } from "./model/state.ts";
import type { Link, Node, World } from "./model/types.ts";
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
  ends: { node: string; trunk: string }[];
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
      ends: ends.map((end) => ({ node: end.node.name, trunk: trunkName(end) })),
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

  changesBetween(from: number, to: number): Change[] {
    return changesBetween(this.world, from, to);
  }

  trafficBetween(nodeName: string, from: number, to: number): CircuitTraffic[] {
    const node = this.world.nodes[this.nodes.indexOf(this.node(nodeName))];
    return node ? trafficBetween(this.world, node, from, to) : [];
  }

  /** Whose each permanent circuit is, where it meets the customer. */
  customerCircuits(): { node: string; component: string; customer: string }[] {
    return this.world.nodes.flatMap(({ name, atmPorts }) =>
      atmPorts
        .flatMap(({ trunk, bearer }) => (trunk ? [] : connectionsUnder(bearer).filter(isProvisioned)))
        .map((connection) => ({ node: name, component: connectionName(connection), customer: connection.circuit.tag })),
    );
  }

  /** `target` is a node's name or a trunk's id, here and below. */
  isFailed(target: string): boolean {
    return this.world.timeline.at(this.now()).condition.down.has(this.#find(target));
  }

  /** Cuts a trunk's line or powers a node off, until it is restored. */
  fail(target: string): void {
    this.#takeDown(target, Infinity);
  }

  /** Also ends a failure that the script began. */
  restore(target: string): void {
    this.world.timeline.end("down", this.#find(target), this.now());
    this.#changed();
  }

  reboot(node: string, downMs = REBOOT_TIME): void {
    this.#takeDown(this.node(node).name, downMs);
  }

  #takeDown(target: string, lasts: number): void {
    const [kind, found, from] = ["down" as const, this.#find(target), this.now()];
    this.world.timeline.end(kind, found, from);
    this.world.timeline.add({ kind, target: found, from, lasts });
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
