import type { Migration } from "./migration.ts";

export const changes: Migration = async () => {};
