import type { Row } from "@trunkwatch/api";
import type { ComponentType } from "react";
import { ComponentAvailability, ComponentFault, ServiceOfHop } from "../services/component-panels.tsx";

/** Renders null where it has nothing. */
type AddedPanel = ComponentType<{ row: Row }>;

/** What other features add to every component's page. They lead the page of one that is not up. */
export const ADDED_PANELS: readonly AddedPanel[] = [ServiceOfHop, ComponentFault];

/** The same for the folds at the end of the page. */
export const ADDED_FOLDS: readonly AddedPanel[] = [ComponentAvailability];
