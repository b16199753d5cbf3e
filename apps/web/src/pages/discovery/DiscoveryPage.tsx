import { Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { listOf } from "@trunkwatch/api";
import { type DiscoverySummary, discoverySchema, discoverySummarySchema } from "@trunkwatch/api/discovery";
import { type ReactElement, useEffect, useRef } from "react";
import { request } from "../../api/client.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { PageNeeds } from "../../session/Needs.tsx";
import { Page } from "../../ui/Page.tsx";
import { Loaded } from "../../ui/states.tsx";
import { SWITCHES_PAGE } from "../switches/parts.tsx";
import { DiscoveryForm } from "./DiscoveryForm.tsx";
import { Progress } from "./Progress.tsx";
import { Results } from "./Results.tsx";

const PROGRESS_EVERY_MS = 1000;

export function DiscoveryPage(): ReactElement {
  return (
    <PageNeeds least="admin">
      <Page
        title="Discover switches"
        description="Scans addresses by SNMP for Passport nodes. Nothing is added until you say so."
        parents={[SWITCHES_PAGE]}
      >
        <Discoveries />
      </Page>
    </PageNeeds>
  );
}

/** Shows the discovery in the URL, or else the latest, so that one which is running is found again. */
function Discoveries(): ReactElement {
  const [url, setUrl] = useUrlState();
  const query = useQuery({
    queryKey: ["discoveries"],
    queryFn: ({ signal }) => request("/discoveries", { schema: listOf(discoverySummarySchema), signal }),
    gcTime: 0,
  });
  return (
    <Loaded query={query}>
      {({ items: [latest] }) => {
        const id = url.id ?? latest?.id;
        return (
          <>
            <DiscoveryForm
              latest={latest}
              onStarted={(started: DiscoverySummary) => setUrl({ id: started.id, q: undefined, status: undefined })}
            />
            {id && <Outcome key={id} id={id} scrollTo={id === url.id} />}
          </>
        );
      }}
    </Loaded>
  );
}

function Outcome({ id, scrollTo }: { id: string; scrollTo: boolean }): ReactElement {
  const query = useQuery({
    queryKey: ["discoveries", id],
    queryFn: ({ signal }) => request(`/discoveries/${encodeURIComponent(id)}`, { schema: discoverySchema, signal }),
    refetchInterval: ({ state }) => state.data?.done === false && PROGRESS_EVERY_MS,
    gcTime: 0,
  });
  const section = useRef<HTMLDivElement>(null);
  const shownParts = scrollTo && query.data ? 1 + Math.sign(query.data.items.length) : 0;
  // On a phone the form fills the screen, so the progress and then the first result are brought into view.
  useEffect(() => {
    if (shownParts > 0) section.current?.scrollIntoView({ block: "nearest" });
  }, [shownParts]);
  return (
    <Loaded query={query}>
      {(discovery) => (
        <Stack ref={section} gap="var(--gap)" style={{ scrollMarginTop: 60 }}>
          <Progress discovery={discovery} onCancelled={() => void query.refetch()} />
          <Results discovery={discovery} onAdded={() => void query.refetch()} />
        </Stack>
      )}
    </Loaded>
  );
}
