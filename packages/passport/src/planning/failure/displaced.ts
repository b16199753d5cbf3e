import { type Arc, type ArcEnd, isInService, type Mesh, type MeshNode, refOf } from "../mesh.ts";
import { roomAt, takesNewPaths } from "../route/rules.ts";
import { bestRoute } from "../route/search.ts";
import type { Minimized } from "../route/types.ts";
import { type Flow, mostFlow } from "./flow.ts";
import { isHit, type Outage } from "./outage.ts";
import type { Displacement, Steps } from "./types.ts";

/** A trunk without a path administrator holds no reservation. */
const reservedAt = ({ trunk }: ArcEnd): number | null => (trunk ? (trunk.pors ? trunk.pors.reservedBps : 0) : null);

/** The room that is left as one failed trunk's paths after another move. */
class Rerouting {
  readonly #taken = new Map<ArcEnd, number>();

  constructor(
    private readonly mesh: Mesh,
    private readonly outage: Outage,
    private readonly minimize: Minimized,
  ) {}

  *move(failed: Arc): Steps<Displacement> {
    const [from, to] = [failed.near.node, failed.far.node];
    const [txBps, rxBps] = [reservedAt(failed.near), reservedAt(failed.far)];
    const displaced = { ...refOf(failed), txBps, rxBps, txRoomBps: null, rxRoomBps: null, detour: [] };
    // The switches do not say how much of a node's reservations only passes through it.
    if (this.outage.nodes.has(from) || this.outage.nodes.has(to)) return { ...displaced, verdict: "endFailed" };

    const [txRoomBps, rxRoomBps] = [(yield* this.#flow(from, to)).total, (yield* this.#flow(to, from)).total];
    return { ...displaced, txRoomBps, rxRoomBps, ...(yield* this.#place(from, to, txBps, rxBps)) };
  }

  *#place(
    from: MeshNode,
    to: MeshNode,
    txBps: number | null,
    rxBps: number | null,
  ): Steps<Pick<Displacement, "verdict"> & Partial<Displacement>> {
    if (txBps === 0 && rxBps === 0) return { verdict: "nothing" };
    const search = { from, to, minimize: this.minimize };
    if (!bestRoute(this.mesh, { ...search, usable: (arc) => this.#takesPaths(arc, to) })) return { verdict: "noRoute" };

    const [tx, rx] = [txBps ?? 0, rxBps ?? 0];
    const sure = txBps !== null && rxBps !== null;
    const route = bestRoute(this.mesh, {
      ...search,
      usable: (arc) => this.#takesPaths(arc, to) && this.#room(arc.near) >= tx && this.#room(arc.far) >= rx,
    });
    if (route) {
      for (const { near, far } of route) {
        this.#take(near, tx);
        this.#take(far, rx);
      }
      return sure ? { verdict: "fits", detour: route.map(refOf) } : { verdict: "unknown" };
    }

    const couldFit =
      (yield* this.#flow(from, to, tx, Infinity)).total >= tx &&
      (yield* this.#flow(to, from, rx, Infinity)).total >= rx;
    const [out, back] = [yield* this.#flow(from, to, tx), yield* this.#flow(to, from, rx)];
    for (const [{ near }, bps] of [...out.loads, ...back.loads]) this.#take(near, bps);
    if (!couldFit) return { verdict: "noRoom" };
    return { verdict: sure && out.total >= tx && back.total >= rx ? "fitsSplit" : "unknown" };
  }

  #takesPaths(arc: Arc, to: MeshNode): boolean {
    return !isHit(arc, this.outage) && (arc.far.node.transit || arc.far.node === to) && takesNewPaths(arc);
  }

  #flow(from: MeshNode, to: MeshNode, wanted = Infinity, unknownRoom = 0): Steps<Flow> {
    const rooms = new Map<Arc, number>();
    const roomOf = (arc: Arc): number => {
      const room = rooms.get(arc) ?? (this.#takesPaths(arc, to) ? this.#room(arc.near, unknownRoom) : 0);
      rooms.set(arc, room);
      return room;
    };
    return mostFlow(from, to, roomOf, wanted);
  }

  #room(end: ArcEnd, unknownRoom = 0): number {
    return (roomAt(end) ?? unknownRoom) - (this.#taken.get(end) ?? 0);
  }

  #take(end: ArcEnd, bps: number): void {
    this.#taken.set(end, (this.#taken.get(end) ?? 0) + bps);
  }
}

/** The largest reservation moves first, and bumps nothing. A trunk that is already down has nothing left to move. */
export function* displacements(mesh: Mesh, outage: Outage, minimize: Minimized): Steps<Displacement[]> {
  const size = ({ near, far }: Arc): number => (reservedAt(near) ?? 0) + (reservedAt(far) ?? 0);
  const failed = mesh.trunks.filter((arc) => isInService(arc) && isHit(arc, outage)).sort((a, b) => size(b) - size(a));
  const rerouting = new Rerouting(mesh, outage, minimize);
  const displaced: Displacement[] = [];
  for (const arc of failed) {
    displaced.push(yield* rerouting.move(arc));
    yield;
  }
  return displaced;
}
