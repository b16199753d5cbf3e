export type { SwitchSize } from "./build/generated-plan.ts";
export { FaultError, type FaultOptions } from "./faults.ts";
export {
  createNetwork,
  type Network,
  type NetworkOptions,
  type SimulatedNode,
  type SimulatedTrunk,
} from "./network.ts";
export { type RunningNetwork, type RunningNode, type RunOptions, startNetwork, type TrapTarget } from "./run.ts";
export { WRITE_COMMUNITY } from "./tables/shelf.ts";
export { specimenOf } from "./view/specimen.ts";
