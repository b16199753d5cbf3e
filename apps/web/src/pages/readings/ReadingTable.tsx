import { type Row, rowSchema } from "@trunkwatch/api";
import { KINDS, type KindId } from "@trunkwatch/passport/kinds";
import { type ReactElement, useMemo } from "react";
import type { Params } from "../../api/client.ts";
import { inSentence } from "../../format/words.ts";
import { healthColumn, nameColumn, rowKey, switchColumn } from "../../readings/columns.tsx";
import { HEALTH_FILTER, useSwitchFilter, useTagFilters } from "../../readings/filters.ts";
import { type UrlState, useUrlState } from "../../routing/url-state.ts";
import type { Column } from "../../table/columns.ts";
import { ServerTable } from "../../table/ServerTable.tsx";
import { Empty } from "../../ui/states.tsx";
import { chartableFields } from "../compare/metrics.ts";
import { CompareControls, pickColumn, useIsPicking } from "../compare/picking.tsx";
import { viewOf } from "./views/index.ts";

interface ReadingTableProps {
  kind: KindId;
  switchId?: string;
  /** A component's name: only the readings at or below it. */
  under?: string;
  /** As one of several tables on a page. */
  embedded?: boolean;
}

const HEALTH_OR_STALE = { ...HEALTH_FILTER, options: [...HEALTH_FILTER.options, { value: "stale", label: "Stale" }] };

const PICK_COLUMN = pickColumn(({ kind, switchId, switchName, name }: Row) => ({
  pick: { kind, switchId, name },
  label: `${switchName} ${name}`,
}));

function toParams({ q, health, switchId, tag, ...fieldFilters }: UrlState): Params {
  return {
    q,
    switchId,
    tag,
    ...(health === "stale" ? { stale: true } : { health: health?.split(",") }),
    filter: Object.values(fieldFilters),
  };
}

/** The picture of a kind that has one, following the filters of the list below it. */
export function ListPicture({ kind }: { kind: KindId }): ReactElement | null {
  const [url] = useUrlState();
  const { picture: Picture, filters = [] } = viewOf(kind);
  const names = ["q", "health", "switchId", "tag", ...filters.map(({ name }) => name)];
  const chosen = Object.fromEntries(names.map((name) => [name, url[name] || undefined]));
  return Picture ? <Picture params={toParams(chosen)} /> : null;
}

export function ReadingTable({ kind, switchId, under, embedded }: ReadingTableProps): ReactElement {
  const { path, label, plural } = KINDS[kind];
  const view = viewOf(kind);
  const placeFilters = [useSwitchFilter(), ...useTagFilters()];
  const comparable = chartableFields(kind).length > 0;
  const picking = useIsPicking() && comparable;
  const columns = useMemo(
    (): Column<Row>[] => [
      ...(picking ? [PICK_COLUMN] : []),
      healthColumn,
      ...(switchId ? [] : [{ ...switchColumn, secondary: true }]),
      nameColumn(label, !switchId, view.phoneNote),
      ...view.columns,
    ],
    [picking, switchId, label, view],
  );
  return (
    <ServerTable
      label={plural}
      topic="readings"
      path={`/${path}`}
      schema={rowSchema(kind)}
      params={{ switchId, under, ...view.order }}
      toParams={toParams}
      columns={columns}
      rowKey={rowKey}
      isStale={({ stale }) => stale}
      filters={[HEALTH_OR_STALE, ...(switchId ? [] : placeFilters), ...(view.filters ?? [])]}
      urlPrefix={embedded ? `${kind}.` : undefined}
      pageSize={embedded ? 15 : undefined}
      controls={comparable && <CompareControls />}
      serverCsv
      empty={
        <Empty title={`No ${inSentence(plural)}`}>
          {switchId ? "This switch" : "No polled switch"} has reported {switchId ? "none" : "any"}.
        </Empty>
      }
    />
  );
}
