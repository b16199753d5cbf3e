export { buildGraph, Wiring } from "./graph.ts";
export { layOut, type Point } from "./layout.ts";
export type { Graph, GraphNode, PolledSwitch } from "./types.ts";
