import { type Impact, impactSchema } from "@trunkwatch/api/services";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import { PagedRows } from "../../table/PagedRows.tsx";
import { useTableState } from "../../table/table-state.ts";
import { Mark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded } from "../../ui/states.tsx";
import { IMPACT_COLUMNS, ImpactCsv, impactKey, servicesText, Unknowns } from "./impact-parts.tsx";
import styles from "./services.module.css";

const PAGE_SIZE = 8;

function Counts({ counts, failedAt }: Impact): ReactElement {
  const { services, down, rerouted, unconfirmed } = counts;
  const unaffected = services - down - rerouted - unconfirmed;
  const total = servicesText(counts);
  return (
    <p className={styles.counts}>
      <span>
        {services === 0 ? "No known service" : failedAt ? `Before the failure: ${total}` : `Carries ${total}`}
      </span>
      {down > 0 && <Mark tone="down">{`${formatNumber(down)} ${failedAt ? "still down" : "already down"}`}</Mark>}
      {unconfirmed > 0 && <Mark tone="unknown">{`${formatNumber(unconfirmed)} awaiting poll`}</Mark>}
      {rerouted > 0 && <Mark tone="up">{`${formatNumber(rerouted)} rerouted`}</Mark>}
      {failedAt && unaffected > 0 && <span>{formatNumber(unaffected)} still up</span>}
    </p>
  );
}

interface ImpactPanelProps {
  switchId: string;
  /** Left out for the whole switch. */
  name?: string;
  since?: string;
}

/** All that rides on a switch or component, and after a failure what has become of each. */
export function ImpactPanel({ switchId, name, since }: ImpactPanelProps): ReactElement | null {
  const state = useTableState([], "impact.");
  const query = useApi("readings", "/impact", impactSchema, {
    params: { switchId, name, since, limit: PAGE_SIZE, offset: (state.page - 1) * PAGE_SIZE },
    keepPrevious: true,
  });
  if (query.isPending || (query.data?.total === 0 && query.data.unknowns.length === 0)) return null;
  return (
    <Panel
      title="Impact"
      help="All that rides on this, with named services first."
      actions={<ImpactCsv path="/impact" params={{ switchId, name, since }} />}
      flush
    >
      <Loaded query={query}>
        {(impact) => (
          <>
            <Counts {...impact} />
            {impact.total > 0 && (
              <PagedRows
                label="Impact"
                list={impact}
                state={state}
                pageSize={PAGE_SIZE}
                columns={IMPACT_COLUMNS}
                rowKey={impactKey}
                isStale={({ stale }) => stale}
              />
            )}
            <Unknowns unknowns={impact.unknowns} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
