import { polling } from "./0001-polling.ts";
import { alerts } from "./0002-alerts.ts";
import { map } from "./0003-map.ts";
import { planning } from "./0004-planning.ts";
import { access } from "./0005-access.ts";
import type { Migration } from "./migration.ts";

/** Run in the order of their names. */
export const MIGRATIONS: Record<string, Migration> = {
  "0001-polling": polling,
  "0004-planning": planning,
  "0003-map": map,
  "0002-alerts": alerts,
  "0005-access": access,
};
