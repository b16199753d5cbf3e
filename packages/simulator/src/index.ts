export { FaultError } from "./faults.ts";
export {
  createNetwork,
  type Network,
  type NetworkOptions,
  type SimulatedNode,
} from "./network.ts";
export { type RunningNetwork, type RunOptions, startNetwork } from "./run.ts";
export { WRITE_COMMUNITY } from "./tables/shelf.ts";
export { specimenOf } from "./view/specimen.ts";
