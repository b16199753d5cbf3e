import { type Arc, type ArcEnd, isInService, type Mesh, type MeshNode, refOf } from "../mesh.ts";
import { takesNewPaths } from "../route/rules.ts";
import { bestRoute } from "../route/search.ts";
import type { Minimized } from "../route/types.ts";
import type { Bookings } from "./bookings.ts";
import { type Flow, mostFlow } from "./flow.ts";
import { isHit, type Outage } from "./outage.ts";
import { DISPLACEMENT_VERDICTS, type Displacement, type Reroute, type Steps } from "./types.ts";

/** A trunk without a path administrator holds no reservation. */
const reservedAt = ({ trunk }: ArcEnd): number | null => (trunk ? (trunk.pors ? trunk.pors.reservedBps : 0) : null);

const VERDICT_OF: Record<Reroute["outcome"], Displacement["verdict"]> = {
  endFailed: "endFailed",
  noRoute: "noRoute",
  overLimit: "noRoute",
  manualPath: "noRoute",
  mayBeRefused: "unknown",
  noBandwidth: "noRoom",
  bumps: "noRoom",
  unknown: "unknown",
  reroutes: "fits",
};

/** Moves the reservations that no known connection accounts for, one failed trunk after another. */
class Rerouting {
  constructor(
    private readonly mesh: Mesh,
    private readonly outage: Outage,
    private readonly minimize: Minimized,
    private readonly bookings: Bookings,
  ) {}

  /** `known` are the connections that were on it, and have moved already. */
  *move(failed: Arc, known: readonly Reroute[]): Steps<Displacement> {
    const [from, to] = [failed.near.node, failed.far.node];
    const [txBps, rxBps] = [reservedAt(failed.near), reservedAt(failed.far)];
    const [otherTxBps, otherRxBps] = [this.#left(failed.near), this.#left(failed.far)];
    const displaced = {
      ...refOf(failed),
      txBps,
      rxBps,
      otherTxBps,
      otherRxBps,
      txRoomBps: null,
      rxRoomBps: null,
      detour: [],
    };
    // The switches do not say how much of a node's reservations only passes through it.
    if (this.outage.nodes.has(from) || this.outage.nodes.has(to)) return { ...displaced, verdict: "endFailed" };

    const [txRoomBps, rxRoomBps] = [(yield* this.#flow(from, to)).total, (yield* this.#flow(to, from)).total];
    const other = yield* this.#place(from, to, otherTxBps, otherRxBps);
    const verdicts = new Set([other.verdict, ...known.map(({ outcome }) => VERDICT_OF[outcome])]);
    const verdict = DISPLACEMENT_VERDICTS.find((worst) => verdicts.has(worst)) ?? other.verdict;
    return { ...displaced, txRoomBps, rxRoomBps, ...other, verdict };
  }

  /** What a failed trunk's end still reserves once the known connections have released theirs. */
  #left(end: ArcEnd): number | null {
    const reserved = reservedAt(end);
    return reserved === null ? null : Math.max(0, reserved + this.bookings.taken(end));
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
      this.bookings.takeAlong(route, tx, rx);
      return sure ? { verdict: "fits", detour: route.map(refOf) } : { verdict: "unknown" };
    }

    const couldFit =
      (yield* this.#flow(from, to, tx, Infinity)).total >= tx &&
      (yield* this.#flow(to, from, rx, Infinity)).total >= rx;
    const [out, back] = [yield* this.#flow(from, to, tx), yield* this.#flow(to, from, rx)];
    for (const [{ near }, bps] of [...out.loads, ...back.loads]) this.bookings.take(near, bps);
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
    // A connection that bumps others takes more than was available.
    return Math.max(0, this.bookings.available(end, unknownRoom));
  }
}

/** The largest reservation moves first, and bumps nothing. A trunk that is already down has nothing left to move. */
export function* displacements(
  mesh: Mesh,
  outage: Outage,
  minimize: Minimized,
  moved: readonly Reroute[],
  bookings: Bookings,
): Steps<Displacement[]> {
  const size = ({ near, far }: Arc): number => (reservedAt(near) ?? 0) + (reservedAt(far) ?? 0);
  const failed = mesh.trunks.filter((arc) => isInService(arc) && isHit(arc, outage)).sort((a, b) => size(b) - size(a));
  const rerouting = new Rerouting(mesh, outage, minimize, bookings);
  const displaced: Displacement[] = [];
  for (const arc of failed) {
    const known = moved.filter(({ connection }) => connection.path.some(({ link }) => link === arc.link));
    displaced.push(yield* rerouting.move(arc, known));
    yield;
  }
  return displaced;
}
