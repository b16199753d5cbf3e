export { carriedBy, LAYER_KINDS } from "./carried.ts";
export { type AffectedService, endsOf, impactOf, type TracedImpact } from "./impact.ts";
export { OUTCOMES } from "./outcomes.ts";
