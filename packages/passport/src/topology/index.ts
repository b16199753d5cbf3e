export { buildGraph, Wiring } from "./graph.ts";
export { layOut, type Point } from "./layout.ts";
export type { Graph, GraphLink, GraphNode, LinkEnd, PolledSwitch, Steps } from "./types.ts";
