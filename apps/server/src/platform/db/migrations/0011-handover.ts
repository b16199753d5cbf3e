import type { Migration } from "./migration.ts";

export const handover: Migration = async () => {};
