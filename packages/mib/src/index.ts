export { type Catalog, catalogOf } from "./catalog.ts";
export { Undecodable } from "./decode.ts";
export { readIndexes, writeIndex } from "./indexes.ts";
export { attributeLabel, classLabel, humanize, tableLabel } from "./labels.ts";
export { passportModule } from "./module-name.ts";
export { ComponentNameError, classByWord, componentName, rowStatusOid, splitInstance, splitNode } from "./names.ts";
export * from "./oids.ts";
export { neutralName } from "./spelling.ts";
export * from "./types.ts";
