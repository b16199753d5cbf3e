import { Drawer } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import { pathReplySchema } from "@trunkwatch/api/planning";
import type { ReactElement } from "react";
import { useUrlState } from "../../routing/url-state.ts";
import { Panel } from "../../ui/Panel.tsx";
import { Answer } from "../planning/Answer.tsx";
import { numberIn, useAnswer } from "../planning/answers.ts";
import { planningLink } from "../planning/links.ts";
import styles from "../planning/planning.module.css";
import { PathMap } from "../planning/RoutingMap.tsx";
import { RouteDetails, RouteVerdict } from "../planning/route/RouteAnswer.tsx";
import { routingIn } from "../planning/routing.tsx";
import { RouteHistory } from "./RouteHistory.tsx";

/** One cell of the matrix: its path, and how that has changed. */
export function PairDrawer({ from, to }: { from: string; to: string }): ReactElement {
  const [url, setUrl] = useUrlState();
  const asked = { from, to, ...routingIn(url) };
  const rate = url.rateBps ?? "0";
  const query = useAnswer("/paths", { ...asked, txBps: numberIn(rate), rxBps: numberIn(rate) }, pathReplySchema);
  const { hops = [], blockers = [] } = query.data ?? {};
  const plan = planningLink("route", { ...asked, txBps: rate, rxBps: rate, setupPriority: "4" });
  return (
    <Drawer
      opened
      position="right"
      size={820}
      title={`${from} → ${to}`}
      closeButtonProps={{ "aria-label": "Close" }}
      onClose={() => setUrl({ from: undefined, to: undefined })}
    >
      <div className={styles.stack}>
        <Answer query={query}>{(reply) => <RouteVerdict reply={reply} routing={asked.routing} />}</Answer>
        <Panel title="On the map" actions={<Link {...plan}>Plan with constraints</Link>} flush>
          <PathMap
            routing={asked.routing}
            ends={[from, to]}
            hops={[...hops, ...blockers.flatMap(({ trunks }) => trunks)]}
          />
        </Panel>
        {query.data && <RouteDetails reply={query.data} routing={asked.routing} />}
        <RouteHistory params={asked} />
      </div>
    </Drawer>
  );
}
