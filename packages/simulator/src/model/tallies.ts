import type { Condition } from "./condition.ts";
import { Flow } from "./flow.ts";
import type { Moment } from "./types.ts";

/** Gives each subject a flow of one a second times `gain`. Few are ever read, so each is made when it first is. */
export function lazyFlow<Subject extends object>(
  gain: (subject: Subject, condition: Condition) => number,
): (subject: Subject, at: Moment) => Flow {
  const flows = new WeakMap<Subject, Flow>();
  return (subject, { node: { world } }) => {
    let flow = flows.get(subject);
    if (!flow) {
      const signal = { mean: 1, swing: 0, grain: 0, origin: world.origin };
      flow = new Flow(world.timeline, signal, (condition) => gain(subject, condition));
      flows.set(subject, flow);
    }
    return flow;
  };
}

export type Tally<Subject> = (subject: Subject, at: Moment) => number;

/** Counts, since the node booted, something that happens at a rate which depends on the network's condition. */
export function tally<Subject extends object>(
  perSecond: (subject: Subject, condition: Condition) => number | boolean,
): Tally<Subject> {
  const flowOf = lazyFlow<Subject>((subject, condition) => Number(perSecond(subject, condition)));
  return (subject, at) => flowOf(subject, at).amount(at.bootedAt, at.time);
}

/** Counts how often something has become true since the node booted. */
export function onsets<Subject extends object>(
  holds: (subject: Subject, condition: Condition) => boolean,
): Tally<Subject> {
  const flowOf = lazyFlow<Subject>((subject, condition) => Number(holds(subject, condition)));
  return (subject, at) => flowOf(subject, at).resumptions(at.bootedAt, at.time);
}
