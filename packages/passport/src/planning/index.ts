export { buildMesh, findNode, findTrunk, type Mesh, type MeshNode } from "./mesh.ts";
export { findPath } from "./route/path.ts";
export { TooComplex } from "./route/search.ts";
export * from "./route/types.ts";
export * from "./use.ts";
