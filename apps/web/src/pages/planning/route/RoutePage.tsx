import { pathReplySchema } from "@trunkwatch/api/planning";
import type { Topology } from "@trunkwatch/api/topology";
import { type ReactElement, useState } from "react";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { NetworkMap } from "../../map/NetworkMap.tsx";
import { LEGIBLE_NODES } from "../../routes/PathMap.tsx";
import { Answer } from "../Answer.tsx";
import { useAnswer } from "../answers.ts";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { routingIn } from "../routing.tsx";
import { WithTrunks } from "../WithTrunks.tsx";
import { type Ends, endsOf, requestOf } from "./question.ts";
import { RouteDetails, RouteVerdict } from "./RouteAnswer.tsx";
import { RouteForm } from "./RouteForm.tsx";

function RoutePlanner({ topology }: { topology: Topology }): ReactElement {
  const [url, setUrl] = useUrlState();
  const [picking, setPicking] = useState<keyof Ends>("from");
  const { routing } = routingIn(url);
  const ends = endsOf(url, topology);
  const query = useAnswer("/paths", requestOf(url, ends), pathReplySchema);
  const { hops = [], blockers = [] } = query.data ?? {};
  const blocking = blockers.flatMap(({ trunks }) => trunks);
  const nodes = [ends.from, ...hops.map(({ to }) => to.nodeId), ends.to];

  function pick(id: string): void {
    setUrl({ ...ends, [picking]: id }, { push: true });
    setPicking(picking === "from" ? "to" : "from");
  }

  return (
    <div className={styles.split}>
      <RouteForm topology={topology} ends={ends} />
      <div className={styles.stack}>
        <Answer query={query}>{(reply) => <RouteVerdict reply={reply} routing={routing} />}</Answer>
        <Panel
          title={blocking.length > 0 ? "What blocks it" : "The route"}
          note={`Click a node to set where it ${picking === "from" ? "starts" : "ends"}`}
          flush
        >
          <div className={styles.map}>
            <NetworkMap
              topology={topology}
              colouring="reservation"
              highlighted={{ nodes, links: [...hops, ...blocking].map(({ linkId }) => linkId) }}
              focus={topology.nodes.length > LEGIBLE_NODES ? nodes : undefined}
              onSelectNode={({ id }) => pick(id)}
            />
          </div>
        </Panel>
        {query.data && <RouteDetails reply={query.data} routing={routing} />}
      </div>
    </div>
  );
}

export function RoutePage(): ReactElement {
  const [url] = useUrlState();
  return (
    <PlanningPage description="The route that a new PORS path or PNNI call would take, or what prevents one.">
      <WithTrunks routing={routingIn(url).routing}>{(topology) => <RoutePlanner topology={topology} />}</WithTrunks>
    </PlanningPage>
  );
}
