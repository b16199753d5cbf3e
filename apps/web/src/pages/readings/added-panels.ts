import type { Row } from "@trunkwatch/api";
import type { ComponentType } from "react";

/** Panels that other features add to every component's page, above its charts. Each renders null where it has nothing. */
export const ADDED_PANELS: readonly ComponentType<{ row: Row }>[] = [];
