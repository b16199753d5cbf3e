export { exactGraphOf, recentGraphOf } from "./topology/graph.ts";
export { topologyFeature } from "./topology/index.ts";
export { wallsFeature } from "./walls/index.ts";
export { loadWalls } from "./walls/store.ts";
