import { Button, NativeSelect } from "@mantine/core";
import { type Overview, overviewSchema } from "@trunkwatch/api";
import { lazy, type ReactElement, Suspense } from "react";
import { useApi } from "../../api/queries.ts";
import { formatCount, formatNumber } from "../../format/quantity.ts";
import { useOutage } from "../../live/hooks.ts";
import { useTags } from "../../readings/directory.ts";
import { RecentChanges } from "../../readings/RecentChanges.tsx";
import { TroubleCsv, TroubleTable } from "../../readings/TroubleTable.tsx";
import { useUrlState } from "../../routing/url-state.ts";
import { Page } from "../../ui/Page.tsx";
import { Columns, Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded, Loading } from "../../ui/states.tsx";
import { AddButtons } from "../switches/AddButtons.tsx";
import { AffectedServices } from "./AffectedServices.tsx";
import { Inventory, switchTotal } from "./Inventory.tsx";
import { BusiestTrunks, FullestPools } from "./Rankings.tsx";

const CompactMap = lazy(async () => ({ default: (await import("../map/CompactMap.tsx")).CompactMap }));

const ROWS = 8;
const MOST_ROWS = 100;

export function OverviewPage(): ReactElement {
  const [{ tag, all }, setUrl] = useUrlState();
  const tags = useTags();
  const query = useApi("readings", "/overview", overviewSchema, {
    params: { tag, limit: all ? MOST_ROWS : ROWS },
    keepPrevious: true,
  });
  const tagChoice = (tag || tags.length > 0) && (
    <NativeSelect
      size="xs"
      aria-label="Tag"
      data={[{ value: "", label: "All switches" }, ...new Set(tag ? [...tags, tag] : tags)]}
      value={tag ?? ""}
      onChange={({ currentTarget }) => setUrl({ tag: currentTarget.value })}
    />
  );
  return (
    <Page title="Overview" actions={tagChoice}>
      <Loaded query={query} height={400}>
        {(overview) =>
          switchTotal(overview) === 0 && !tag ? (
            <Welcome />
          ) : (
            <>
              <Inventory overview={overview} tag={tag} />
              <Columns minWidth={480}>
                <Attention overview={overview} />
                <Suspense
                  fallback={
                    <Panel>
                      <Loading height={340} />
                    </Panel>
                  }
                >
                  <CompactMap tag={tag} />
                </Suspense>
              </Columns>
              <Columns minWidth={480}>
                <AffectedServices tag={tag} limit={ROWS} />
                <RecentChanges limit={ROWS} equipmentOnly />
              </Columns>
              <Columns minWidth={480}>
                <BusiestTrunks rows={overview.busiestTrunks.items.slice(0, ROWS)} tag={tag} />
                <FullestPools rows={overview.fullestPools.items.slice(0, ROWS)} tag={tag} />
              </Columns>
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function Attention({ overview }: { overview: Overview }): ReactElement {
  const [{ all }, setUrl] = useUrlState();
  const { trouble, staleReadings, switches } = overview;
  const outage = useOutage();
  const hidden = trouble.total - trouble.items.length;
  const more = (all || hidden > 0) && (
    <Button variant="default" size="compact-xs" onClick={() => setUrl({ all: all ? undefined : "1" })}>
      {all ? "Show fewer" : `Show ${formatNumber(Math.min(hidden, MOST_ROWS - ROWS))} more`}
    </Button>
  );
  const note = [
    trouble.total > 0 &&
      (hidden > 0
        ? `${trouble.items.length} of ${formatNumber(trouble.total)}, worst first`
        : formatNumber(trouble.total)),
    staleReadings > 0 && formatCount(staleReadings, "stale reading"),
  ];
  return (
    <Panel
      title="Needs attention"
      note={note.filter(Boolean).join(" · ")}
      actions={
        <>
          {more}
          {trouble.total > 0 && <TroubleCsv rows={trouble.items} />}
        </>
      }
      flush
    >
      {trouble.total > 0 ? (
        <TroubleTable rows={trouble.items} />
      ) : outage || switches.reachable === 0 || switches.pending > 0 || staleReadings > 0 ? (
        <Empty tone="unknown" title="Nothing is known to be wrong">
          Some data is missing or stale, so this is not an all-clear.
        </Empty>
      ) : (
        <Empty tone="up" title="Nothing is down or troubled" />
      )}
    </Panel>
  );
}

function Welcome(): ReactElement {
  return (
    <Panel>
      <Empty title="No switches yet" action={<AddButtons />}>
        Add a Passport by its address and SNMP read community. Trunkwatch never writes to a switch.
      </Empty>
    </Panel>
  );
}
