import type { Steps } from "../../graph/steps.ts";
import { type Arc, type ArcEnd, linkNoun, type Mesh, type MeshNode, refOf, titleOf } from "../mesh.ts";
import { blockersOf } from "./refusal.ts";
import { roomAt } from "./rules.ts";
import { totalOf } from "./search.ts";
import { Selector } from "./selector.ts";
import { type Bump, type Hop, LOWEST_PRIORITY, type PathAnswer, type PathRequest } from "./types.ts";

/** The lowest holding priority goes first. */
function bumpsAt(end: ArcEnd, direction: Bump["direction"], wanted: number): Bump[] {
  const bumps: Bump[] = [];
  let lacking = wanted - (roomAt(end) ?? Infinity);
  for (let holdingPriority = LOWEST_PRIORITY; lacking > 0 && holdingPriority > 0; holdingPriority--) {
    const bps = Math.min(lacking, end.trunk?.pors?.reservedBpsByPriority?.[holdingPriority] ?? 0);
    if (bps > 0) bumps.push({ direction, holdingPriority, bps });
    lacking -= bps;
  }
  return bumps;
}

function hopOf(arc: Arc, { txBps, rxBps }: PathRequest): Hop {
  return {
    ...refOf(arc),
    cost: arc.cost,
    delayMs: arc.delayMs,
    txRoomBps: roomAt(arc.near),
    rxRoomBps: roomAt(arc.far),
    bumps: [...bumpsAt(arc.near, "tx", txBps), ...bumpsAt(arc.far, "rx", rxBps)],
  };
}

function assumptionsOf({ near, far, cost, delayMs }: Arc): string[] {
  const unread = [near, far].filter((end) => roomAt(end) === null);
  return [
    ...unread.map((end) => `The bandwidth available at ${titleOf(end)} is not known, and was taken to be enough.`),
    ...(cost === null ? [`The cost of ${titleOf(near)} is not known, and was not counted.`] : []),
    ...(delayMs === null && !near.pnni ? [`The delay of ${titleOf(near)} is not known, and was not counted.`] : []),
  ];
}

function answerOf(route: Arc[], request: PathRequest): PathAnswer {
  const hops = route.map((arc) => hopOf(arc, request));
  const bumped = hops.flatMap(({ bumps }) => bumps.map(({ holdingPriority }) => holdingPriority - 1));
  return {
    found: true,
    bumpingPriority: Math.min(LOWEST_PRIORITY, ...bumped),
    cost: totalOf(route, "cost"),
    delayMs: totalOf(route, "delayMs"),
    hops,
    blockers: [],
    notes: route.flatMap(assumptionsOf),
  };
}

/** The switch may test only its first choice against the limits, where this search goes on to the others. */
function* limitNotes(selector: Selector): Steps<string[]> {
  const { minimize, maxCost, maxDelayMs } = selector.attempt;
  // If the best route breaks the limit on the sum that is minimized, so does every other.
  const [limit, figure, name, unit] =
    minimize === "cost" ? ([maxDelayMs, "delayMs", "delay", " ms"] as const) : ([maxCost, "cost", "cost", ""] as const);
  if (limit === undefined) return [];
  const unlimited = (yield* selector.route(["maxCost", "maxDelayMs"])) ?? [];
  const sum = unlimited.reduce((total, arc) => total + (arc[figure] ?? 0), 0);
  if (sum <= limit) return [];
  const nodes = [selector.attempt.from.id, ...unlimited.map(({ far }) => far.node.id)].join(" → ");
  return [
    `The least-${minimize} route (${nodes}) has a ${name} of ${sum}${unit}, above the limit of ${limit}${unit}. ` +
      "The switch may refuse the path rather than find the route shown here.",
  ];
}

function* refusalOf(selector: Selector): Steps<PathAnswer> {
  const { from, to, setupPriority } = selector.attempt;
  const blockers = yield* blockersOf(selector);
  const notes =
    blockers.length === 0
      ? [`No known ${linkNoun(selector.mesh)} join ${from.id} to ${to.id}, even counting failed ones.`]
      : [];
  for (let bumpingPriority = setupPriority - 1; bumpingPriority >= 0; bumpingPriority--) {
    if (!(yield* selector.with({ bumpingPriority }).route())) continue;
    notes.push(`Setup priority ${bumpingPriority} would find a route, by bumping other paths.`);
    break;
  }
  return { found: false, bumpingPriority: null, cost: null, delayMs: null, hops: [], blockers, notes };
}

/** The route that the switch's route selector would choose, or what prevents one. It may throw `TooComplex`. */
export function* findPath(mesh: Mesh, from: MeshNode, to: MeshNode, request: PathRequest): Steps<PathAnswer> {
  const { setupPriority, bumpPreference } = request;
  const gentlest = new Selector(mesh, { ...request, from, to, bumpingPriority: LOWEST_PRIORITY });
  const strongest = gentlest.with({ bumpingPriority: setupPriority });
  const figure = request.minimize === "cost" ? "cost" : "delayMs";
  const length = (route: Arc[]): number => route.reduce((sum, arc) => sum + (arc[figure] ?? 0), 0);
  const best = bumpPreference === "bumpToObtainBestRoute" ? yield* strongest.route() : null;
  for (let bumpingPriority = LOWEST_PRIORITY; bumpingPriority >= setupPriority; bumpingPriority--) {
    const selector = gentlest.with({ bumpingPriority });
    const route = yield* selector.route();
    if (!route || (best && length(route) !== length(best))) continue;
    const answer = answerOf(route, request);
    return { ...answer, notes: [...(yield* limitNotes(selector)), ...answer.notes] };
  }
  return yield* refusalOf(strongest);
}
