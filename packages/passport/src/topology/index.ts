export { buildGraph, buildGraphInSteps } from "./graph.ts";
export { layOut, type Point } from "./layout.ts";
export type { Graph, GraphLink, GraphNode, LinkEnd, PolledSwitch } from "./types.ts";
