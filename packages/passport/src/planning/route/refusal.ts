import type { Steps } from "../../graph/steps.ts";
import { refOf } from "../mesh.ts";
import { formatBps } from "../words.ts";
import { reasonFor, roomAt } from "./rules.ts";
import { reach } from "./search.ts";
import type { Selector } from "./selector.ts";
import { type Blocker, type Constraint, MAX_HOPS } from "./types.ts";

const MAX_TRUNKS_NAMED = 100;

const EXPLANATIONS: Partial<Record<Constraint, string>> = {
  state: "Trunks out of service.",
  pors: "Path administrator (Pa) down or not provisioned.",
  tandem: "Tandem traffic denied by a node on the route.",
  channels: "No free logical channel (LCh).",
  adaptation: "Adaptation level above 0: congested trunks refuse new paths.",
  trunkMode: "Trunk mode is not mapping.",
  mtuBytes: "Trunk MTU too small.",
  trafficType: "Traffic type not supported.",
  trunkTypes: "Trunk type not permitted.",
  security: "Required security not met.",
  customerParameter: "Required customer parameter not met.",
};

/** The most that any route would take in one direction. It is always the room of some trunk. */
function* mostRoom(selector: Selector, direction: "txBps" | "rxBps", waived: readonly Constraint[]): Steps<number> {
  const { mesh, attempt } = selector;
  const known = new Set([0]);
  for (const { arcs } of mesh.nodes) for (const { near } of arcs) known.add(roomAt(near, attempt.bumpingPriority) ?? 0);
  const rooms = Float64Array.from(known).sort();
  const others = waived.filter((constraint) => constraint !== direction);
  let [fits, fails] = [0, rooms.length];
  while (fails - fits > 1) {
    const middle = (fits + fails) >> 1;
    if (yield* selector.with({ [direction]: rooms[middle] }).route(others)) fits = middle;
    else fails = middle;
  }
  return rooms[fits] ?? 0;
}

/** The trunks that fail on the route that would be taken, and at the edge of what the source can reach. */
function* failingTrunks(
  selector: Selector,
  constraint: Constraint,
  waived: readonly Constraint[],
): Steps<Blocker["trunks"]> {
  const { from, to } = selector.attempt;
  const others = waived.filter((other) => other !== constraint);
  const usable = selector.usable(waived);
  const inside = reach(from, selector.usable(others));
  yield;
  const onward = reach(
    to,
    ({ link, far }) => !inside.has(far.node) && far.node.arcs.some((back) => back.link === link && usable(back)),
  );
  const edge = [...inside].flatMap(({ arcs }) => arcs.filter((arc) => onward.has(arc.far.node) && usable(arc)));
  return [...new Set([...((yield* selector.route(waived)) ?? []), ...edge])]
    .filter((arc) => selector.fails(arc, constraint))
    .slice(0, MAX_TRUNKS_NAMED)
    .map((arc) => ({ ...refOf(arc), reason: reasonFor(constraint, arc, selector.attempt) }));
}

/** No one trunk fails a limit on a sum, so the trunks named are those of the route that comes closest. */
function* overLimit(
  selector: Selector,
  limit: "maxCost" | "maxDelayMs",
  waived: readonly Constraint[],
): Steps<Omit<Blocker, "constraint" | "alone">> {
  const [minimize, figure, unit] =
    limit === "maxCost" ? (["cost", "cost", ""] as const) : (["delay", "delayMs", " ms"] as const);
  const route = (yield* selector.route(waived, minimize)) ?? [];
  const least = route.reduce((sum, arc) => sum + (arc[figure] ?? 0), 0);
  return {
    explanation: `The least ${minimize} of any route is ${least}${unit}, above the limit of ${selector.attempt[limit]}${unit}.`,
    trunks: route.map((arc) => ({ ...refOf(arc), reason: `Adds ${arc[figure] ?? 0}${unit} to the ${minimize}` })),
  };
}

function* explain(selector: Selector, constraint: Constraint, waived: readonly Constraint[]): Steps<string> {
  if (selector.mesh.routing === "pnni") {
    if (constraint === "state") return "PNNI links out of service.";
    if (constraint === "tandem") return "Transit restricted by a node on the route.";
  }
  if (constraint !== "txBps" && constraint !== "rxBps") {
    return EXPLANATIONS[constraint] ?? `Every route has more than ${MAX_HOPS} hops.`;
  }
  const direction = `${constraint === "txBps" ? "towards" : "back from"} ${selector.attempt.to.id}`;
  const most = formatBps(yield* mostRoom(selector, constraint, waived));
  return `No route has ${formatBps(selector.attempt[constraint])} available ${direction}. The most that would fit is ${most}.`;
}

function* blockerOf(selector: Selector, constraint: Constraint, waived: readonly Constraint[]): Steps<Blocker> {
  const alone = waived.length === 1;
  if (constraint === "maxCost" || constraint === "maxDelayMs") {
    return { constraint, alone, ...(yield* overLimit(selector, constraint, waived)) };
  }
  const explanation = yield* explain(selector, constraint, waived);
  return { constraint, alone, explanation, trunks: yield* failingTrunks(selector, constraint, waived) };
}

/**
 * As on the switch, a constraint is to blame if a route appears once it is dropped. Where no single one is,
 * the answer is a set that must all go, none of them needlessly.
 */
export function* blockersOf(selector: Selector): Steps<Blocker[]> {
  const suspects = yield* selector.suspects();
  const blockers: Blocker[] = [];
  if (!(yield* selector.route(suspects))) return blockers;
  // What was asked for is the likelier thing to change, so it is named first.
  for (const constraint of suspects.toReversed()) {
    if (yield* selector.route([constraint])) blockers.push(yield* blockerOf(selector, constraint, [constraint]));
  }
  if (blockers.length > 0) return blockers;

  let waived: readonly Constraint[] = suspects;
  for (const constraint of suspects) {
    const fewer = waived.filter((other) => other !== constraint);
    if (yield* selector.route(fewer)) waived = fewer;
  }
  for (const constraint of waived) blockers.push(yield* blockerOf(selector, constraint, waived));
  return blockers;
}
