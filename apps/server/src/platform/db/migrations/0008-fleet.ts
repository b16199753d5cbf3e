import type { Migration } from "./migration.ts";

export const fleet: Migration = async () => {};
