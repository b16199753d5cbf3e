import type { UseQueryResult } from "@tanstack/react-query";
import { type List, listOf } from "@trunkwatch/api";
import {
  type Availability,
  type AvailabilityKind,
  availabilitySchema,
  availabilityText,
  outageSchema,
} from "@trunkwatch/api/availability";
import type { ReactElement, ReactNode } from "react";
import type { Params } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { TimeRangeControl } from "../../chart/TimeRangeControl.tsx";
import { useRangeParams } from "../../chart/use-range.ts";
import { formatCount } from "../../format/quantity.ts";
import { formatPeriod } from "../../format/time.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import { Figures } from "../../ui/Facts.tsx";
import { Fold } from "../../ui/Fold.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import styles from "./availability.module.css";
import { FIGURE_COLUMNS, OUTAGE_COLUMNS, outageKey } from "./columns.tsx";
import { DEFAULT_RANGE } from "./queries.ts";

interface Subject {
  kind: AvailabilityKind;
  switchId: string;
  /** Left out for a switch. */
  name?: string;
}

type Selection = Subject & Params;

function useAvailability(params: Selection): UseQueryResult<List<Availability>> {
  const { switchId } = params;
  return useApi("availability", "/availability", listOf(availabilitySchema), { params, switchId, keepPrevious: true });
}

function Details({ selection }: { selection: Selection }): ReactNode {
  return (
    <Loaded query={useAvailability(selection)} height={70}>
      {({ items: [item] }) =>
        item ? (
          <>
            <Figures facts={FIGURE_COLUMNS.map(({ label, help, render }) => ({ label, help, value: render(item) }))} />
            {item.outages > 0 && (
              <Panel title="Outages" flush>
                <ServerTable
                  label="Outages"
                  topic="availability"
                  path="/availability/outages"
                  schema={outageSchema}
                  params={selection}
                  columns={OUTAGE_COLUMNS}
                  rowKey={outageKey}
                  pageSize={10}
                  urlPrefix="outages."
                  searchable={false}
                  serverCsv
                />
              </Panel>
            )}
          </>
        ) : (
          <Panel>
            <Empty title="It was not watched in this period" />
          </Panel>
        )
      }
    </Loaded>
  );
}

/** For a page that has no time range of its own. */
export function AvailabilityPanel(subject: Subject): ReactElement {
  return (
    <>
      <div className={styles.heading}>
        <h2>Availability</h2>
        <TimeRangeControl fallback={DEFAULT_RANGE} />
      </div>
      <Details selection={{ ...subject, ...useRangeParams(DEFAULT_RANGE) }} />
    </>
  );
}

/** For a page whose range is that of its charts: 30 days, unless the operator is looking back at a fixed time. */
export function AvailabilityFold(subject: Subject): ReactElement | null {
  const [{ from, to }] = useUrlState();
  const isFixed = from && to && Date.parse(from) < Date.parse(to);
  const selection = { ...subject, ...(isFixed && { from, to }) };
  const [item] = useAvailability(selection).data?.items ?? [];
  if (!item) return null;
  const period = isFixed ? formatPeriod(from, to) : "last 30 d";
  return (
    <Fold
      title="Availability"
      note={`${availabilityText(item.availabilityPercent)}, ${formatCount(item.outages, "outage")}, ${period}`}
    >
      <Details selection={selection} />
    </Fold>
  );
}
