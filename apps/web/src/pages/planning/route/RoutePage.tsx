import { pathReplySchema } from "@trunkwatch/api/planning";
import type { MapView } from "@trunkwatch/api/topology";
import { type ReactElement, useState } from "react";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { Answer } from "../Answer.tsx";
import { useAnswer } from "../answers.ts";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { PathMap } from "../RoutingMap.tsx";
import { routingIn } from "../routing.tsx";
import { WithTrunks } from "../WithTrunks.tsx";
import { type Ends, endsOf, requestOf } from "./question.ts";
import { RouteDetails, RouteVerdict } from "./RouteAnswer.tsx";
import { RouteForm } from "./RouteForm.tsx";

function RoutePlanner({ topology }: { topology: MapView }): ReactElement {
  const [url, setUrl] = useUrlState();
  const [picking, setPicking] = useState<keyof Ends>("from");
  const { routing } = routingIn(url);
  const ends = endsOf(url, topology);
  const query = useAnswer("/paths", requestOf(url, ends), pathReplySchema);
  const { hops = [], blockers = [] } = query.data ?? {};
  const blocking = blockers.flatMap(({ trunks }) => trunks);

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
          title={blocking.length > 0 ? "Blocked route" : "Route"}
          note={`Click a node to set the ${picking === "from" ? "source" : "destination"}`}
          flush
        >
          <PathMap
            routing={routing}
            ends={[ends.from, ends.to]}
            hops={[...hops, ...blocking]}
            onSelectNode={({ id }) => pick(id)}
          />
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
