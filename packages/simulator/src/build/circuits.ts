import type { Condition } from "../model/condition.ts";
import { Flow } from "../model/flow.ts";
import { cheapestPath } from "../model/routing.ts";
import type { Signal } from "../model/signal.ts";
import { isFlowing, workingRoute } from "../model/state.ts";
import type { Bearer, Category, Circuit, Connection, Contract, Node, Trunk } from "../model/types.ts";
import { CELL_BITS } from "../model/units.ts";
import { addConnection, contractOf, lineRoom, newCircuit, poolRoom } from "./connections.ts";
import { signalOf, steadyFlow, type WorldDraft } from "./draft.ts";

/** A customer's interface, or a component inside a node. */
export type Terminal = Bearer | { node: Node; application: string };

export interface CircuitPlan
  extends Partial<Pick<Circuit, "setup" | "createdAt" | "surgeOn" | "misaddressed" | "needs" | "violating">> {
  tag: string;
  from: Terminal;
  to: Terminal;
  category: Category;
  /** The peak rate for CBR and UBR, else the sustained rate. */
  bps: number;
  level?: "vcc" | "vpc";
  /** Taken whether or not it has room. By default, the cheapest route that has. */
  via?: Trunk[];
  idleSince?: number;
}

/** A loopback cell every five seconds. */
const OAM_BPS = CELL_BITS / 5;
const RETRY_SECONDS = 30;

const nodeOf = (terminal: Terminal): Node => ("port" in terminal ? terminal.port.node : terminal.node);

function hasRoom(bearer: Bearer, { category, ecr, scr, pcr }: Contract): boolean {
  const full = bearer.connections.length >= bearer.maxVccs;
  return !full && ecr <= poolRoom(bearer, category) && (scr || pcr) <= lineRoom(bearer);
}

/** Nailed-up circuits have one route. Signalled ones have a second that avoids as much of the first as it can. */
function pathsFor(plan: CircuitPlan, circuit: Circuit): Trunk[][] {
  if (plan.via) return [plan.via];
  if ([plan.from, plan.to].some((terminal) => "port" in terminal && !hasRoom(terminal, circuit))) return [];
  const search = (avoided: readonly Trunk[]): Trunk[] | undefined =>
    cheapestPath(nodeOf(plan.from), nodeOf(plan.to), (trunk) => {
      const bearer = trunk.connection?.bearer;
      if (!bearer || avoided.includes(trunk) || (bearer.path && plan.level === "vpc")) return false;
      return hasRoom(bearer, circuit);
    });
  const first = search([]);
  if (!first) return [];
  const second = circuit.setup === "nailed" ? undefined : (search(first) ?? search(first.slice(0, 1)));
  return second?.length ? [first, second] : [first];
}

function signalsFor(draft: WorldDraft, { category, bps, createdAt, idleSince }: CircuitPlan): Signal[] {
  const steady = category === "cbr";
  const mean = bps * (steady ? 0.98 : draft.random.between(0.2, 0.62));
  return [1, steady ? 1 : draft.random.between(0.4, 1)].map((share) =>
    signalOf(draft, { mean: mean * share, swing: steady ? 0 : 1, from: createdAt, until: idleSince, trickle: OAM_BPS }),
  );
}

interface Traffic {
  forward: Flow;
  backward: Flow;
}

/** Undefined if no route has room for it. */
export function addCircuit(draft: WorldDraft, plan: CircuitPlan): (Traffic & { circuit: Circuit }) | undefined {
  const { tag, from, to, category, bps, level = "vcc", via: _via, idleSince: _idleSince, ...traits } = plan;
  const circuit = Object.assign(newCircuit(tag, contractOf(category, bps)), traits);
  const paths = pathsFor(plan, circuit);
  const [out, back] = signalsFor(draft, plan);
  if (paths.length === 0 || !out || !back) return undefined;

  const trafficWhile = (carries: (condition: Condition) => boolean): Traffic => {
    const gain = (condition: Condition): number => Number(carries(condition) && isFlowing(circuit, condition));
    return { forward: new Flow(draft.timeline, out, gain), backward: new Flow(draft.timeline, back, gain) };
  };
  const onward = (bearer: Bearer, { forward, backward }: Traffic): Connection =>
    addConnection(bearer, level, { circuit, tx: forward, rx: backward });
  const inward = (bearer: Bearer, { forward, backward }: Traffic): Connection =>
    addConnection(bearer, level, { circuit, tx: backward, rx: forward });

  const whole = trafficWhile(() => true);
  const head = "port" in from ? [inward(from, whole)] : [];
  const tail = "port" in to ? [onward(to, whole)] : [];
  for (const path of paths) {
    const route: Connection[] = [...head];
    const own = paths.length === 1 ? whole : trafficWhile((condition) => workingRoute(circuit, condition) === route);
    for (const { connection: near, far } of path) {
      if (near && far.connection) route.push(onward(near.bearer, own), inward(far.connection.bearer, own));
    }
    route.push(...tail);
    const [first, last] = [route[0], route.at(-1)];
    if (first && "application" in from) first.application = from.application;
    if (last && "application" in to) last.application = to.application;
    circuit.routes.push(route);
  }
  if (circuit.setup === "soft") {
    circuit.retries = steadyFlow(draft, 1 / RETRY_SECONDS, (condition) => Number(!workingRoute(circuit, condition)));
    circuit.retries.signal.from = circuit.createdAt;
  }
  return { circuit, ...whole };
}
