import { createRootRoute, createRoute } from "@tanstack/react-router";
import { Shell } from "../shell/Shell.tsx";
import { textValues } from "./url-state.ts";

/** The parent of pages that fill the window themselves, such as the wall. */
export const rootRoute = createRootRoute({ validateSearch: textValues });

/** The parent of pages with navigation. */
export const shellRoute = createRoute({ getParentRoute: () => rootRoute, id: "shell", component: Shell });
