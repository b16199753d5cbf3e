import { SegmentedControl } from "@mantine/core";
import { MATRIX_PAGE, type RouteMatrix, routeMatrixSchema } from "@trunkwatch/api/planning-routes";
import type { ReactElement } from "react";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/quantity.ts";
import { useTags } from "../../readings/directory.ts";
import { useUrlState } from "../../routing/url-state.ts";
import { CsvButton } from "../../table/CsvButton.tsx";
import type { Cell } from "../../table/columns.ts";
import { Panel } from "../../ui/Panel.tsx";
import { Empty } from "../../ui/states.tsx";
import { Answer, BasisNote } from "../planning/Answer.tsx";
import { TOPIC } from "../planning/answers.ts";
import { type Option, RateField, UrlSelect } from "../planning/fields.tsx";
import { RoutingFields, routingIn } from "../planning/routing.tsx";
import { MatrixGrid } from "./MatrixGrid.tsx";
import { MEASURES, type Measure } from "./measures.ts";
import { PairDrawer } from "./PairDrawer.tsx";
import styles from "./routes.module.css";

function pagesOf(total: number): Option[] {
  return Array.from({ length: Math.ceil(total / MATRIX_PAGE) }, (_, page) => {
    const offset = page * MATRIX_PAGE;
    return { value: String(offset), label: `${offset + 1}–${Math.min(total, offset + MATRIX_PAGE)}` };
  });
}

function exported({ sources, destinations, cells }: RouteMatrix, measure: Measure): Cell[][] {
  return [
    [[measure.label, measure.unit].filter(Boolean).join(", "), ...destinations.map(({ name }) => name)],
    ...sources.map(({ name }, row) => [
      name,
      ...(cells[row] ?? []).map((cell) => (cell ? measure.of(cell) : "no route")),
    ]),
  ];
}

export function MatrixPanel(): ReactElement {
  const [url, setUrl] = useUrlState();
  const { tag, rateBps, fromOffset, toOffset } = url;
  const asked = routingIn(url);
  const params = { ...asked, tag, rateBps, fromOffset, toOffset };
  const query = useApi(TOPIC, "/route-matrix", routeMatrixSchema, { params, keepPrevious: true });
  const tags = useTags();
  const measures = MEASURES[asked.routing];
  const measure = measures.find(({ key }) => key === url.colour) ?? measures[0];
  const { data } = query;
  const unrouted = data?.cells.flat().filter((cell) => !cell).length ?? 0;
  const pages = pagesOf(data?.total ?? 0);
  const firstPage = { fromOffset: undefined, toOffset: undefined };
  return (
    <Panel
      title="Routes between every two nodes"
      help="The route that a new path would take now, bumping nothing. Available is the least bandwidth on any of its hops."
      note={
        data &&
        `${formatCount(data.total, "node")}${unrouted > 0 ? ` · ${formatCount(unrouted, "cell")} with no route` : ""}`
      }
      actions={data && <CsvButton name="Route matrix" source={() => exported(data, measure)} />}
    >
      <div className={styles.controls}>
        <RoutingFields clears={firstPage} />
        <RateField name="rateBps" label="Rate" />
        {tags.length > 0 && (
          <UrlSelect
            name="tag"
            label="Tag"
            data={tags}
            searchable
            onChange={(value) => setUrl({ tag: value ?? undefined, page: undefined, ...firstPage })}
          />
        )}
        {pages.length > 1 && (
          <>
            <UrlSelect name="fromOffset" label="From nodes" fallback="0" data={pages} />
            <UrlSelect name="toOffset" label="To nodes" fallback="0" data={pages} />
          </>
        )}
        <SegmentedControl
          aria-label="Colour by"
          data={measures.map(({ key, label }) => ({ value: key, label }))}
          value={measure.key}
          onChange={(colour) => setUrl({ colour })}
        />
      </div>
      <Answer query={query}>
        {(matrix) =>
          matrix.total < 2 ? (
            <Empty title="There are no two nodes to route between">
              The matrix needs{" "}
              {asked.routing === "pnni" ? "PNNI links between polled switches" : "polled switches with trunks"}
              {tag && " that have this tag"}.
            </Empty>
          ) : (
            <div>
              <MatrixGrid
                matrix={matrix}
                measure={measure}
                routing={asked.routing}
                onOpen={(from, to) => setUrl({ from, to }, { push: true })}
              />
              {asked.routing === "pnni" && (
                <p className="muted">Among polled nodes only: PNNI may know other nodes and links.</p>
              )}
              <BasisNote basis={matrix.basis} />
            </div>
          )
        }
      </Answer>
      {url.from && url.to && <PairDrawer from={url.from} to={url.to} />}
    </Panel>
  );
}
