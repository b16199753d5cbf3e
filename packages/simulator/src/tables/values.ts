import type { Flow } from "../model/flow.ts";
import type { Moment, Node } from "../model/types.ts";
import { SECOND } from "../model/units.ts";
import type { Attributes, Read } from "../view/serving.ts";

/** Some counters are declared as gauges, and wrap all the same. */
export const wrapped = (count: number): number => Math.floor(count) % 2 ** 32;

export const amountOf = (flow: Flow, { bootedAt, time }: Moment): number => flow.amount(bootedAt, time);

/** A counter of something that happens at a steady pace while the node is up. */
export function ticking(perSecond: number): (subject: unknown, at: Moment) => number {
  return (_, { time, bootedAt }) => wrapped((Math.max(0, time - bootedAt) / SECOND) * perSecond);
}

export function percent(part: number, whole: number): number {
  return whole > 0 ? Math.min(100, Math.round((100 * part) / whole)) : 0;
}

/** An EnterpriseDateAndTime. The simulated switches keep UTC. */
export function switchTime(time: number): string {
  return new Date(time).toISOString().replace("T", " ").slice(0, 19);
}

export const hasNewSoftware = (_: unknown, node: Node): boolean => !node.oldSoftware;

/** For an attribute that replaced an obsolete one, and so is missing from old software. */
export function newer<Subject>(read: Read<Subject>): Read<Subject> {
  return (subject, at, row, column) => (at.node.oldSoftware ? undefined : read(subject, at, row, column));
}

export interface OsiStatus {
  up: boolean;
  locked?: boolean;
  degraded?: boolean;
  /** The fault is its own, and not that of something that it depends on. */
  failed?: boolean;
  alarm?: string;
}

export function osiState<Subject>(statusOf: (subject: Subject, at: Moment) => OsiStatus): Attributes<Subject> {
  return {
    AdminState: (subject, at) => (statusOf(subject, at).locked ? "locked" : "unlocked"),
    OperationalState: (subject, at) => (statusOf(subject, at).up ? "enabled" : "disabled"),
    UsageState: (subject, at) => (statusOf(subject, at).up ? "active" : "idle"),
  };
}

/** The three OSI states and the statuses that qualify them. */
export function osiStatus<Subject>(statusOf: (subject: Subject, at: Moment) => OsiStatus): Attributes<Subject> {
  return {
    ...osiState(statusOf),
    AvailabilityStatus: (subject, at) => {
      const { up, locked, degraded, failed } = statusOf(subject, at);
      if (up) return degraded ? ["degraded"] : [];
      return [locked ? "offLine" : failed ? "failed" : "dependency"];
    },
    AlarmStatus: (subject, at) => {
      const { alarm } = statusOf(subject, at);
      return alarm ? [alarm] : [];
    },
  };
}
