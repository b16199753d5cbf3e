export { rebooted } from "./derive/clock.ts";
export { columnsFor } from "./derive/plan.ts";
export { deriveTier, type TierState } from "./derive/tier.ts";
export { type Identification, type Identity, identify } from "./identify.ts";
export * from "./kinds/index.ts";
export * from "./topology/index.ts";
export { find, findAmong } from "./trace/network.ts";
export { traceCircuit } from "./trace/trace.ts";
export * from "./trace/types.ts";
