import fc from "fast-check";
import { catalogOf, FAMILIES } from "../index.ts";

export const RUNS = { seed: 562, numRuns: 3000 };

export const anyCatalog = fc.constantFrom(...FAMILIES).map(catalogOf);

export const pick = <T>(items: readonly T[]) => fc.nat(items.length - 1).map((position) => items[position] as T);

const uint32 = fc.integer({ min: 0, max: 2 ** 32 - 1 });

export const anyWireValue = fc.oneof(
  fc.record({ type: fc.constant("integer"), value: fc.integer() }),
  fc.record({ type: fc.constantFrom("gauge", "counter32", "timeTicks"), value: uint32 }),
  fc.record({ type: fc.constant("counter64"), value: fc.bigInt(0n, 2n ** 64n - 1n) }),
  fc.record({ type: fc.constant("octets"), value: fc.uint8Array({ maxLength: 12 }) }),
  fc.record({ type: fc.constantFrom("oid", "ipAddress"), value: fc.array(uint32).map((arcs) => arcs.join(".")) }),
);

function indexArcs({ syntax }) {
  if (syntax.name === "NonReplicated") return fc.constant([1]);
  if (syntax.kind === "integer" || syntax.kind === "enum") return fc.oneof(fc.nat(5), uint32).map((arc) => [arc]);
  const size = syntax.sizes[0]?.[0] || 1;
  const fixed = size === syntax.sizes[0]?.[1];
  return fc
    .array(fc.nat(255), { minLength: size, maxLength: fixed ? size : size + 8 })
    .map((arcs) => [arcs.length, ...arcs]);
}

const allIndexes = (componentClass) =>
  componentClass ? [...allIndexes(componentClass.parent), ...componentClass.indexes] : [];

export const anyInstanceOf = (componentClass) =>
  fc.tuple(...allIndexes(componentClass).map(indexArcs)).map((parts) => parts.flat().join("."));
