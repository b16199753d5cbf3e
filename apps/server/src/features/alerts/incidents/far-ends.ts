import type { Reading, ReadingOf } from "@trunkwatch/passport/kinds";
import type { Network } from "../../../network/snapshots/network.ts";
import type { SwitchView } from "../../../network/snapshots/switch-view.ts";
import { TimeSlice } from "../../../platform/runtime/paced.ts";
import { type Found, findReading, GROUPS, isLineKind, LINE_KINDS, readingOf } from "../lookup.ts";
import { isLocked } from "../observe.ts";

/** The other end of a link, on a switch that is polled. */
export interface FarEnd {
  switchId: string;
  component: string | null;
  /** What that component rides on. Seen from a port or a group, every line of the far group too. */
  carriers: string[];
  locked: boolean;
}

/** Finds switches by the names that their neighbours know them by. */
export class NodeIndex {
  /** Rises whenever a name leads to another switch than before. */
  version = 0;
  #ids = new Map<string, string>();
  #seen = new Map<string, { revision: number; record: SwitchView["record"]; names: string[] }>();
  #hasChanged = false;

  constructor(private readonly network: Network) {}

  /** Looks only at the switches that were polled or edited since the last call, unless their names have changed. */
  async update(): Promise<void> {
    const views = this.network.all();
    await new TimeSlice().each(views, (view) => {
      const { record, snapshot } = view;
      const seen = this.#seen.get(view.id);
      if (seen?.revision === snapshot.revision && seen.record === record) return;
      const names = this.#namesOf(view);
      this.#hasChanged ||=
        names.join() !== seen?.names.join() || record.settings.paused !== seen.record.settings.paused;
      this.#seen.set(view.id, { revision: snapshot.revision, record, names });
    });
    if (!this.#hasChanged && this.#seen.size === views.length) return;
    this.#hasChanged = false;
    for (const id of this.#seen.keys()) if (!this.network.find(id)) this.#seen.delete(id);
    this.#ids = new Map(views.flatMap(({ id }) => this.#seen.get(id)?.names.map((name) => [name, id] as const) ?? []));
    this.version++;
  }

  /** By its node name or a PNNI node id. */
  find(name: string | null | undefined): SwitchView | undefined {
    return this.network.find(this.#ids.get(name?.toUpperCase() ?? "") ?? "");
  }

  #namesOf(view: SwitchView): string[] {
    if (this.network.originalOf(view)) return [];
    const names = [view.nodeName, ...view.readings("pnniNode").map(({ nodeId }) => nodeId)];
    return names.flatMap((name) => name?.toUpperCase() || []);
  }
}

interface Facing {
  view: SwitchView | undefined;
  component: string | null | undefined;
}

function facingTrunk(nodes: NodeIndex, near: SwitchView, trunk: ReadingOf<"trunk">): Facing {
  const view = nodes.find(trunk.remoteNode);
  if (trunk.remoteComponent) return { view, component: trunk.remoteComponent };
  // A trunk that has never been seen up knows only which node to expect.
  const facing = view?.readings("trunk").filter(({ remoteNode, remoteComponent, health }) => {
    const paired = remoteComponent === null ? health !== "up" : remoteComponent === trunk.name;
    return paired && remoteNode?.toUpperCase() === near.nodeName?.toUpperCase();
  });
  return { view, component: facing?.length === 1 ? facing[0]?.name : null };
}

function facingPnni(nodes: NodeIndex, { pnni }: ReadingOf<"signalling">): Facing {
  const view = nodes.find(pnni?.remoteNodeId);
  const facing = view?.readings("signalling").find((other) => other.pnni?.portId === pnni?.remotePortId);
  return { view, component: facing?.dependsOn?.[0] };
}

function describeEnd({ view, component }: Facing, fromLine: boolean): FarEnd[] {
  if (!view) return [];
  const reading = component ? findReading(view, component, ["trunk", "atmInterface"])?.reading : undefined;
  const carriers = reading?.dependsOn ?? [];
  const end = { switchId: view.id, component: component ?? null };
  if (!fromLine) return [{ ...end, carriers, locked: reading !== undefined && isLocked(view, reading) }];
  const lines = carriers.flatMap((name) => findReading(view, name, GROUPS)?.reading.dependsOn ?? []);
  // A trunk that is locked there does not explain a lost signal here.
  const locked = carriers.some((name) => findReading(view, name, ["card", ...LINE_KINDS])?.reading.health === "locked");
  return [{ ...end, carriers: [...new Set([...carriers, ...lines])], locked }];
}

/** Only trunks and PNNI links know their neighbours. What carries them has their far ends. */
export function farEndsOf(nodes: NodeIndex, view: SwitchView, { kind, reading }: Found): FarEnd[] {
  const fromLine = isLineKind(kind);
  if (!fromLine && kind !== "trunk" && kind !== "atmInterface" && kind !== "signalling") return [];
  // What rides on a working group does not depend on any one of its lines.
  const users = kind === "port" && "users" in reading ? (reading.users ?? []) : [];
  const own = [reading.name, ...users.filter((name) => GROUPS.some((group) => readingOf(view, group, name)))];
  const isOnIt = ({ name, dependsOn }: Reading): boolean => own.some((one) => one === name || dependsOn?.includes(one));
  return [
    ...view
      .readings("trunk")
      .filter(isOnIt)
      .map((trunk) => facingTrunk(nodes, view, trunk)),
    ...view
      .readings("signalling")
      .filter(isOnIt)
      .map((link) => facingPnni(nodes, link)),
  ].flatMap((facing) => describeEnd(facing, fromLine));
}
