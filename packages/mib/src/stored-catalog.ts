import json from "./catalog.json" with { type: "json" };
import type { StoredCatalog } from "./stored.ts";

// TypeScript cannot see tuples in JSON. The generator writes this file from the same type.
export const STORED = json as unknown as StoredCatalog;
