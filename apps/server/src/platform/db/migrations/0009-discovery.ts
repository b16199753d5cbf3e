import type { Migration } from "./migration.ts";

export const discovery: Migration = async () => {};
