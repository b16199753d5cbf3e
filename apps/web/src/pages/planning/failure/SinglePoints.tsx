import { Link } from "@tanstack/react-router";
import { MAX_PAGE_SIZE } from "@trunkwatch/api";
import { type SinglePoint, singlePointsSchema } from "@trunkwatch/api/planning-failure";
import type { ReactElement } from "react";
import { useApi } from "../../../api/queries.ts";
import { formatState } from "../../../format/words.ts";
import type { Column } from "../../../table/columns.ts";
import { LocalTable } from "../../../table/LocalTable.tsx";
import { Panel } from "../../../ui/Panel.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { BasisNote } from "../Answer.tsx";
import { TOPIC } from "../answers.ts";
import { endName } from "../columns.tsx";
import { planningLink } from "../links.ts";
import styles from "../planning.module.css";
import { NodeNames, nodeNames } from "./NodeNames.tsx";

function nameOf({ node, component, trunks }: SinglePoint): string {
  if (node) return component ? `${node.nodeId} ${component}` : node.nodeId;
  return trunks.map(({ from, to }) => `${endName(from)} – ${endName(to)}`).join();
}

function TryLink({ point }: { point: SinglePoint }): ReactElement {
  const outage =
    point.type === "node"
      ? { nodes: point.node?.nodeId }
      : { links: point.trunks.map(({ linkId }) => linkId).join(",") };
  return (
    <Link {...planningLink("failure", outage)} data-main title="Show what follows if it fails">
      {nameOf(point)}
    </Link>
  );
}

const COLUMNS: Column<SinglePoint>[] = [
  { key: "name", label: "If this fails", value: nameOf, render: (point) => <TryLink point={point} /> },
  {
    key: "type",
    label: "Type",
    help: "A processor is listed where trunks that seem to back each other up share it.",
    secondary: true,
    value: ({ type }) => formatState(type),
  },
  { key: "count", label: "Nodes cut off", numeric: true, value: ({ cutOff }) => cutOff.length },
  { key: "circuits", label: "Circuits on them", numeric: true, value: ({ circuits }) => circuits },
  {
    key: "cutOff",
    label: "Which",
    wrap: true,
    value: ({ cutOff }) => nodeNames(cutOff),
    render: ({ cutOff }) => <NodeNames nodes={cutOff} />,
  },
];

export function SinglePoints(): ReactElement {
  const query = useApi(TOPIC, "/planning/single-points", singlePointsSchema, { params: { limit: MAX_PAGE_SIZE } });
  return (
    <Panel title="Single points of failure" note="worst first, with the trunks that are up now" flush>
      <Loaded query={query}>
        {({ items, total, basis }) => (
          <>
            <LocalTable
              label="Single points of failure"
              rows={items}
              columns={COLUMNS}
              rowKey={nameOf}
              pageSize={20}
              urlPrefix="points."
              isStale={({ trunks }) => trunks.some(({ stale }) => stale)}
              controls={total > items.length && <span className="muted">The worst of {total}</span>}
              empty={
                <Empty title="None" tone="up">
                  No one trunk, processor or node cuts another node off.
                </Empty>
              }
            />
            <div className={styles.foot}>
              <BasisNote basis={basis} />
            </div>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
