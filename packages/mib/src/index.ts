export { type Catalog, catalogOf } from "./catalog.ts";
export { Undecodable } from "./decode.ts";
export { readIndexes, writeIndex } from "./indexes.ts";
export { attributeLabel, humanize, tableLabel } from "./labels.ts";
export { ComponentNameError, classByWord, componentName, rowStatusOid, splitInstance, splitNode } from "./names.ts";
export * from "./oids.ts";
export * from "./types.ts";
