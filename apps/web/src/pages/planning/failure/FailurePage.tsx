import { Button } from "@mantine/core";
import { failureReplySchema } from "@trunkwatch/api/planning-failure";
import type { MapView, TopologyLink } from "@trunkwatch/api/topology";
import type { ReactElement } from "react";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { Notice } from "../../../ui/states.tsx";
import { useNodeOptions } from "../../map/use-node-options.ts";
import { Answer } from "../Answer.tsx";
import { listIn, numberIn, useAnswer } from "../answers.ts";
import { RateField } from "../fields.tsx";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { RoutingMap } from "../RoutingMap.tsx";
import { RoutingFields, routingIn } from "../routing.tsx";
import { WithTrunks } from "../WithTrunks.tsx";
import { FailureDetails, FailureVerdict } from "./FailureAnswer.tsx";
import { LinkPicker, Picker } from "./Pickers.tsx";
import { SinglePoints } from "./SinglePoints.tsx";

type Part = "links" | "nodes";

/** A trunk's own page names it by its own end, which need not be the link's first. */
function linkId(name: string, { links }: MapView): string {
  const isNamed = ({ ends }: TopologyLink): boolean =>
    ends.some((end) => `${end.nodeId}:${end.name}`.toUpperCase() === name.toUpperCase());
  return links.find(isNamed)?.id ?? name;
}

function busiestLink({ links }: MapView): TopologyLink | undefined {
  const weight = ({ ends: [near] }: TopologyLink): number =>
    (near.reservedPercent ?? near.utilizationPercent ?? 0) * (near.speedBps ?? 0);
  return links.toSorted((a, b) => weight(b) - weight(a))[0];
}

function FailurePlanner({ topology }: { topology: MapView }): ReactElement {
  const [url, setUrl] = useUrlState();
  const failed = {
    links: [...new Set(listIn(url.links).map((name) => linkId(name, topology)))],
    nodes: listIn(url.nodes),
  };
  const asked = routingIn(url);
  const pnni = asked.routing === "pnni";
  const isAsked = failed.links.length + failed.nodes.length > 0;
  const query = useAnswer(
    "/planning/failure",
    isAsked ? { ...failed, ...asked, rateBps: pnni ? numberIn(url.rateBps) : undefined } : null,
    failureReplySchema,
  );
  const { cutOff = [], displaced = [] } = query.data ?? {};
  const busiest = busiestLink(topology);
  const nodes = useNodeOptions(topology);
  const failedEnds = [
    ...failed.links.map((id) => id.slice(0, id.lastIndexOf(":"))),
    ...displaced.flatMap(({ from, to }) => [from.nodeId, to.nodeId]),
  ];

  const choose = (part: Part, ids: string[]): void =>
    setUrl({ [part]: ids.join(","), "routes.page": undefined, "connections.page": undefined }, { push: true });
  const toggle = (part: Part, id: string): void =>
    choose(part, failed[part].includes(id) ? failed[part].filter((other) => other !== id) : [...failed[part], id]);

  return (
    <>
      <div className={styles.split}>
        <Panel title="Failure to simulate">
          <div className={styles.form}>
            <LinkPicker topology={topology} pnni={pnni} value={failed.links} onChange={(ids) => choose("links", ids)} />
            <Picker label="Nodes" data={nodes} value={failed.nodes} onChange={(ids) => choose("nodes", ids)} />
            <RoutingFields clears={{ links: undefined }} />
            {pnni && <RateField name="rateBps" label="Rate" />}
            <Button
              variant="default"
              disabled={!isAsked}
              onClick={() => setUrl({ links: undefined, nodes: undefined }, { push: true })}
            >
              Clear
            </Button>
          </div>
        </Panel>
        <div className={styles.stack}>
          {isAsked ? (
            <Answer query={query}>{(reply) => <FailureVerdict reply={reply} pnni={pnni} />}</Answer>
          ) : (
            <Notice
              title="Nothing is chosen yet."
              action={
                busiest && (
                  <Button variant="default" onClick={() => toggle("links", busiest.id)}>
                    Fail the busiest {pnni ? "link" : "trunk"}
                  </Button>
                )
              }
            >
              Pick trunks or nodes on the map. This is a calculation only: nothing is sent to the network.
            </Notice>
          )}
          <Panel
            title="Network after the failure"
            note="Click a trunk or a node to fail it, and again to restore it"
            flush
          >
            <RoutingMap
              routing={asked.routing}
              nodes={[...new Set([...failed.nodes, ...failedEnds])]}
              failed={{ nodes: failed.nodes, links: [...failed.links, ...displaced.map((trunk) => trunk.linkId)] }}
              cutOff={cutOff.map(({ nodeId }) => nodeId)}
              onSelectNode={({ id }) => toggle("nodes", id)}
              onSelectLink={({ id }) => toggle("links", id)}
            />
          </Panel>
        </div>
      </div>
      {query.data && <FailureDetails reply={query.data} pnni={pnni} />}
      {!pnni && <SinglePoints />}
    </>
  );
}

export function FailurePage(): ReactElement {
  const [url] = useUrlState();
  return (
    <PlanningPage description="What would be cut off, go down or reroute if trunks or nodes failed.">
      <WithTrunks routing={routingIn(url).routing}>{(topology) => <FailurePlanner topology={topology} />}</WithTrunks>
    </PlanningPage>
  );
}
