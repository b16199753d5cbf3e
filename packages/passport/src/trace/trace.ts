import { Directory } from "./directory.ts";
import { failedCarrierOf, firstBroken } from "./faults.ts";
import { find } from "./network.ts";
import { farEndOf, identifiersOf, type Side, type Step, stepFrom } from "./steps.ts";
import type { Placed, Stop, Trace, TraceEnd, TraceJoin, TraceSwitch } from "./types.ts";

/** A hop, with the side that faces the end of the chain. */
interface Link {
  stop: Stop;
  onward: Side;
  join: TraceJoin | null;
}

const opposite = (side: Side): Side => (side === "inner" ? "outer" : "inner");

function reversed(chain: readonly Link[]): Link[] {
  return chain
    .map(({ stop, onward }, at) => ({ stop, onward: opposite(onward), join: chain[at + 1]?.join ?? null }))
    .reverse();
}

/** Adds hops to the end of a chain for as long as the data leads on, and says why it stopped. */
function extend(network: Directory, chain: Link[]): TraceEnd {
  const isNew = ({ to }: Step): boolean => !chain.some(({ stop }) => stop.reading === to.reading);
  for (let last = chain.at(-1); last; last = chain.at(-1)) {
    // Only a virtual path has no VCI of its own.
    const isPath = last.stop.kind === "circuit" && last.stop.reading.type !== "vcc";
    const vci = isPath ? chain.map(({ stop }) => identifiersOf(stop.reading.name).vci).findLast(Boolean) : undefined;
    let step = stepFrom(network, last.stop, last.onward, vci);
    if (!("to" in step)) {
      // Where the trail gives out, an earlier hop may name its far end. Only it can say which DLCI of an end point is meant.
      const sorting = last.stop.kind === "frf5EndPoint" && last.onward === "outer";
      const facing = step.complete && !sorting ? [] : chain.filter(({ onward }) => onward === "inner");
      const far = facing.flatMap(({ stop }) => farEndOf(network, stop) ?? []).findLast(isNew);
      if (!far) return step;
      step = sorting ? { ...far, join: "interworking" } : far;
    }
    if (!isNew(step)) break;
    chain.push({ stop: step.to, onward: opposite(step.enter), join: step.join });
  }
  return { complete: false, explanation: "It leads back to a hop that is already on the trace." };
}

/** Follows a circuit both ways as far as the readings reach. */
export function followCircuit(network: Directory, start: Placed<"circuit">): { chain: Link[]; ends: Trace["ends"] } {
  let chain: Link[] = [{ stop: start, onward: "inner", join: null }];
  extend(network, chain);
  chain = reversed(chain);
  const before = extend(network, chain);
  chain = reversed(chain);
  // Once more, since a hop found on the way back may name a far end in this direction.
  const after = extend(network, chain);
  return { chain, ends: [before, after] };
}

/** A circuit's hops, and where it breaks. Null if the switch has no such circuit. */
export function traceCircuit(
  switches: Directory | readonly TraceSwitch[],
  switchId: string,
  name: string,
): Trace | null {
  const network = switches instanceof Directory ? switches : new Directory(switches);
  const on = network.get(switchId);
  const start = on && find(on, "circuit", name);
  if (!start) return null;
  const { chain, ends } = followCircuit(network, start);
  const stops = chain.map(({ stop }) => stop);
  const hops = chain.map(({ stop, join }) => {
    const leaves = stop.kind === "circuit" ? (stop.reading.atm?.nextHops ?? []) : [];
    const branches = leaves.filter(
      (leaf) => !stops.some((other) => other.on === stop.on && other.reading.name === leaf),
    );
    return { stop, join, failedCarrier: failedCarrierOf(stop) ?? null, branches };
  });
  return { hops, start: stops.indexOf(start), broken: firstBroken(stops), ends };
}
