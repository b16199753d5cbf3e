import { polling } from "./0001-polling.ts";
import { alerts } from "./0002-alerts.ts";
import { map } from "./0003-map.ts";
import { planning } from "./0004-planning.ts";
import { access } from "./0005-access.ts";
import { accounts } from "./0006-accounts.ts";
import { changes } from "./0007-changes.ts";
import { services } from "./0008-services.ts";
import { discovery } from "./0009-discovery.ts";
import { delivery } from "./0010-delivery.ts";
import { handover } from "./0011-handover.ts";
import { routes } from "./0012-routes.ts";
import type { Migration } from "./migration.ts";

/** Run in the order of their names. */
export const MIGRATIONS: Record<string, Migration> = {
  "0001-polling": polling,
  "0002-alerts": alerts,
  "0003-map": map,
  "0004-planning": planning,
  "0005-access": access,
  "0006-accounts": accounts,
  "0007-changes": changes,
  "0008-services": services,
  "0009-discovery": discovery,
  "0010-delivery": delivery,
  "0011-handover": handover,
  "0012-routes": routes,
};
