import { type Arc, type ArcEnd, isInService, isWorking, type MeshNode, titleOf } from "../mesh.ts";
import { formatBps } from "../words.ts";
import { type Constraint, LOWEST_PRIORITY, type PathRequest } from "./types.ts";

/** One try of the route selector. */
export interface Attempt extends PathRequest {
  from: MeshNode;
  to: MeshNode;
  bumpingPriority: number;
}

/** Outbound at one end. What is held at a priority numerically above the bumping priority counts as room. */
export function roomAt({ trunk }: ArcEnd, bumpingPriority: number = LOWEST_PRIORITY): number | null {
  let room = trunk?.pors?.unreservedBps ?? null;
  if (room === null) return null;
  for (let held = LOWEST_PRIORITY; held > bumpingPriority; held--)
    room += trunk?.pors?.reservedBpsByPriority?.[held] ?? 0;
  return room;
}

type Pors = NonNullable<NonNullable<ArcEnd["trunk"]>["pors"]>;
/** Why the trunk cannot be used, if it cannot. An unknown value fails no rule. */
type Rule = (arc: Arc, attempt: Attempt) => string | false;

function atEitherEnd(check: (pors: Pors, attempt: Attempt, end: ArcEnd) => string | false): Rule {
  const at = (end: ArcEnd, attempt: Attempt): string | false => {
    const fault = end.trunk?.pors && check(end.trunk.pors, attempt, end);
    return fault ? `${titleOf(end)} ${fault}` : false;
  };
  return ({ near, far }, attempt) => at(near, attempt) || at(far, attempt);
}

const exceeds = (value: number | null | undefined, limit: number | null | undefined): boolean =>
  value != null && limit != null && value > limit;

function lacksRoom(end: ArcEnd, wanted: number, { bumpingPriority }: Attempt): string | false {
  const room = roomAt(end, bumpingPriority);
  if (room === null || room >= wanted) return false;
  const bumping = room === roomAt(end) ? "" : ", with all that may be bumped";
  return `${titleOf(end)} has room for ${formatBps(room)}${bumping}`;
}

const stateFault = (end: ArcEnd): string | false =>
  !isWorking(end) && `${titleOf(end)} is ${end.end.health === "unknown" ? "in an unknown state" : end.end.health}`;

function porsFault(end: ArcEnd): string | false {
  if (!end.trunk) return false;
  if (!end.trunk.pors) return `${titleOf(end)} has no path administrator`;
  const { state } = end.trunk.pors;
  return state !== null && state !== "up" && `${titleOf(end)} has its path administrator in state ${state}`;
}

/** Whether paths can exist on it at all. */
export const carriesPaths = (arc: Arc): boolean => isInService(arc) && !porsFault(arc.near) && !porsFault(arc.far);

const RULES = {
  state: ({ near, far }) => stateFault(near) || stateFault(far),
  pors: ({ near, far }) => porsFault(near) || porsFault(far),
  tandem: ({ far: { node } }, { to }) => !node.transit && node !== to && `${node.id} lets no traffic pass through`,
  channels: atEitherEnd(
    ({ usedChannels, maxChannels }) =>
      usedChannels !== null && exceeds(usedChannels + 1, maxChannels) && `uses all ${maxChannels} logical channels`,
  ),
  adaptation: atEitherEnd(({ adaptationLevel: level }) => exceeds(level, 0) && `is at adaptation level ${level}`),
  trunkMode: atEitherEnd(
    ({ atmMode }, { trunkMode }) =>
      trunkMode === "mapping" && atmMode !== null && atmMode !== "mapping" && "is not in mapping mode",
  ),
  mtuBytes: atEitherEnd(
    (_, { mtuBytes }, { trunk }) =>
      exceeds(mtuBytes, trunk?.mtuBytes) && `takes packets up to ${trunk?.mtuBytes} bytes`,
  ),
  trafficType: atEitherEnd(
    ({ trafficTypes }, { trafficType }) =>
      trafficType !== undefined && trafficTypes?.includes(trafficType) === false && `does not carry ${trafficType}`,
  ),
  // The one figure that the two ends do not negotiate: each keeps its own.
  trunkTypes: atEitherEnd(
    ({ trunkType }, { trunkTypes }) =>
      trunkType !== null && trunkTypes?.includes(trunkType) === false && `is of type ${trunkType}`,
  ),
  security: atEitherEnd(({ security }, asked) => exceeds(security, asked.security) && `has security level ${security}`),
  customerParameter: atEitherEnd(
    ({ customerParameter: own }, asked) => exceeds(own, asked.customerParameter) && `has customer parameter ${own}`,
  ),
  txBps: ({ near }, attempt) => lacksRoom(near, attempt.txBps, attempt),
  rxBps: ({ far }, attempt) => lacksRoom(far, attempt.rxBps, attempt),
} satisfies Partial<Record<Constraint, Rule>>;

const RULE_LIST = Object.entries(RULES) as [Constraint, Rule][];

/** The rules that a trunk fails, each with its reason. */
export function faultsOf(arc: Arc, attempt: Attempt): [Constraint, string][] {
  const faults: [Constraint, string][] = [];
  for (const [constraint, rule] of RULE_LIST) {
    const reason = rule(arc, attempt);
    if (reason) faults.push([constraint, reason]);
  }
  return faults;
}
