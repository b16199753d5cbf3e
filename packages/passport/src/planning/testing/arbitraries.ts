import fc from "fast-check";
import type { EndPlan, LinkPlan } from "./networks.ts";

export const upTo = (max: number, min = 0) => fc.integer({ min, max });

/** The first value nearly always. */
export const seldom = <Value>(usual: Value, ...rare: Value[]) =>
  fc.constantFrom(...Array<Value>(14 * rare.length).fill(usual), ...rare);

const NAMES = ["A", "B", "C", "D", "E", "F"];

/** A and B always have a trunk. */
export function networks(end: fc.Arbitrary<EndPlan>, { minLength = 4, maxLength = 11 } = {}) {
  const link = (first: fc.Arbitrary<number>) =>
    fc.tuple(first, upTo(5, 1), end, end).map(([a, step, near, far]) => [NAMES[a], NAMES[(a + step) % 6], near, far]);
  return fc
    .tuple(link(fc.constant(0)), link(fc.constant(1)), fc.array(link(upTo(5)), { minLength, maxLength, size: "max" }))
    .map(([fromA, fromB, rest]) => [fromA, fromB, ...rest] as LinkPlan[]);
}

export const closedNodes = fc.subarray(NAMES, { maxLength: 1 });
