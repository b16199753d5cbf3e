import "./api/no-eval.ts";
import "./theme/styles.ts";
import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import { QueryClientProvider } from "@tanstack/react-query";
import { RouterProvider } from "@tanstack/react-router";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { queryClient } from "./api/queries.ts";
import { startLiveUpdates } from "./live/stream.ts";
import { router } from "./routing/router.ts";
import { startSession } from "./session/start.ts";
import { theme } from "./theme/theme.ts";

const container = document.getElementById("root");
if (!container) throw new Error("index.html has no #root");

await startSession();
startLiveUpdates();
createRoot(container).render(
  <StrictMode>
    <MantineProvider theme={theme} defaultColorScheme="auto">
      <Notifications position="bottom-right" />
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={router} />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);
