import { type Arc, type ArcEnd, isInService, isWorking, lacksPeer, type MeshNode, titleOf } from "../mesh.ts";
import { formatBps } from "../words.ts";
import { CONSTRAINTS, type Constraint, LOWEST_PRIORITY, type PathRequest } from "./types.ts";

/** One try of the route selector. */
export interface Attempt extends PathRequest {
  from: MeshNode;
  to: MeshNode;
  bumpingPriority: number;
}

/** Outbound at one end. What is held at a priority numerically above the bumping priority counts as room. */
export function roomAt({ trunk, pnni }: ArcEnd, bumpingPriority: number = LOWEST_PRIORITY): number | null {
  if (pnni) return pnni.availableBps;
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

/** In both directions, bumping nothing. */
export const hasRoom = ({ near, far }: Arc, bps: number): boolean =>
  bps === 0 || !(exceeds(bps, roomAt(near)) || exceeds(bps, roomAt(far)));

function stateFault(end: ArcEnd): string | false {
  if (isWorking(end)) return false;
  const { health } = end.end;
  if (lacksPeer(end) && health !== "down" && health !== "locked")
    return `${titleOf(end)} is in hello state ${end.pnni?.helloState}`;
  return `${titleOf(end)} is ${health === "unknown" ? "in an unknown state" : health}`;
}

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
  tandem: ({ far: { node, pnni } }, { to }) =>
    !node.transit && node !== to && `${node.id} ${pnni ? "restricts transit" : "denies tandem traffic"}`,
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
} satisfies Partial<Record<Constraint, Rule>>;

/** Sets of constraints are bit masks: a refusal takes dozens of searches, and each asks about every trunk. */
export const bitOf = (constraint: Constraint): number => 1 << CONSTRAINTS.indexOf(constraint);

const RULE_LIST = (Object.entries(RULES) as [Constraint, Rule][]).map(([name, rule]) => ({
  name,
  rule,
  bit: bitOf(name),
}));
const [TX_BIT, RX_BIT] = [bitOf("txBps"), bitOf("rxBps")];

/** What a trunk fails whatever the bandwidth and the priority. */
export function fixedFaults(arc: Arc, attempt: Attempt): number {
  let faults = 0;
  for (const { rule, bit } of RULE_LIST) if (rule(arc, attempt)) faults |= bit;
  return faults;
}

/** Whether the trunk would take a new path that has no constraints, wherever that path leads. */
export function takesNewPaths(arc: Arc): boolean {
  const priorities = { setupPriority: LOWEST_PRIORITY, bumpingPriority: LOWEST_PRIORITY };
  return (
    fixedFaults(arc, { from: arc.near.node, to: arc.far.node, txBps: 0, rxBps: 0, minimize: "cost", ...priorities }) ===
    0
  );
}

export function roomFaults({ near, far }: Arc, { txBps, rxBps, bumpingPriority }: Attempt): number {
  return (
    (exceeds(txBps, roomAt(near, bumpingPriority)) ? TX_BIT : 0) |
    (exceeds(rxBps, roomAt(far, bumpingPriority)) ? RX_BIT : 0)
  );
}

/** For a constraint that the trunk fails. */
export function reasonFor(constraint: Constraint, arc: Arc, attempt: Attempt): string {
  const reason = RULE_LIST.find(({ name }) => name === constraint)?.rule(arc, attempt);
  if (reason) return reason;
  const end = constraint === "txBps" ? arc.near : arc.far;
  const room = roomAt(end, attempt.bumpingPriority) ?? 0;
  return `${titleOf(end)} has ${formatBps(room)} available${room === roomAt(end) ? "" : ", with all that may be bumped"}`;
}
