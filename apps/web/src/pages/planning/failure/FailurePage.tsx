import { Button, MultiSelect } from "@mantine/core";
import { failureReplySchema, MAX_FAILED } from "@trunkwatch/api/planning-failure";
import type { Topology, TopologyLink } from "@trunkwatch/api/topology";
import type { ReactElement } from "react";
import { useUrlState } from "../../../routing/url-state.ts";
import { Panel } from "../../../ui/Panel.tsx";
import { Notice } from "../../../ui/states.tsx";
import { NetworkMap } from "../../map/NetworkMap.tsx";
import { Answer } from "../Answer.tsx";
import { listIn, numberIn, useAnswer } from "../answers.ts";
import { RateField } from "../fields.tsx";
import { PlanningPage } from "../PlanningPage.tsx";
import styles from "../planning.module.css";
import { RoutingFields, routingIn } from "../routing.tsx";
import { WithTrunks } from "../WithTrunks.tsx";
import { FailureDetails, FailureVerdict } from "./FailureAnswer.tsx";
import { SinglePoints } from "./SinglePoints.tsx";

type Part = "links" | "nodes";

const linkName = ({ ends: [near, far] }: TopologyLink): string => `${near.nodeId} ${near.name} – ${far.nodeId}`;

/** A trunk's own page names it by its own end, which need not be the link's first. */
function linkId(name: string, { links }: Topology): string {
  const isNamed = ({ ends }: TopologyLink): boolean =>
    ends.some((end) => `${end.nodeId}:${end.name}`.toUpperCase() === name.toUpperCase());
  return links.find(isNamed)?.id ?? name;
}

function busiestLink({ links }: Topology): TopologyLink | undefined {
  const weight = ({ ends: [near] }: TopologyLink): number =>
    (near.reservedPercent ?? near.utilizationPercent ?? 0) * (near.speedBps ?? 0);
  return links.toSorted((a, b) => weight(b) - weight(a))[0];
}

function FailurePlanner({ topology }: { topology: Topology }): ReactElement {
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

  const choose = (part: Part, ids: string[]): void =>
    setUrl({ [part]: ids.join(","), "routes.page": undefined, "connections.page": undefined }, { push: true });
  const toggle = (part: Part, id: string): void =>
    choose(part, failed[part].includes(id) ? failed[part].filter((other) => other !== id) : [...failed[part], id]);
  const picker = (part: Part, label: string, data: { value: string; label: string }[]): ReactElement => (
    <MultiSelect
      className={styles.wide}
      label={label}
      placeholder="Add"
      data={data}
      value={failed[part]}
      onChange={(ids) => choose(part, ids)}
      searchable
      limit={200}
      maxValues={MAX_FAILED}
    />
  );

  return (
    <>
      <div className={styles.split}>
        <Panel title="What fails">
          <div className={styles.form}>
            {picker(
              "links",
              pnni ? "PNNI links" : "Trunks",
              topology.links.map((link) => ({ value: link.id, label: linkName(link) })),
            )}
            {picker(
              "nodes",
              "Nodes",
              topology.nodes.map(({ id, name }) => ({ value: id, label: name })),
            )}
            <RoutingFields clears={{ links: undefined }} />
            {pnni && <RateField name="rateBps" label="Rate" />}
            <Button
              variant="default"
              disabled={!isAsked}
              onClick={() => setUrl({ links: undefined, nodes: undefined }, { push: true })}
            >
              Start again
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
              Pick trunks or nodes on the map. This only computes: nothing is done to the network.
            </Notice>
          )}
          <Panel
            title="The network without them"
            note="Click a trunk or a node to fail it, and again to restore it"
            flush
          >
            <div className={styles.map}>
              <NetworkMap
                topology={topology}
                colouring="reservation"
                failed={{ nodes: failed.nodes, links: [...failed.links, ...displaced.map((trunk) => trunk.linkId)] }}
                cutOff={cutOff.map(({ nodeId }) => nodeId)}
                onSelectNode={({ id }) => toggle("nodes", id)}
                onSelectLink={({ id }) => toggle("links", id)}
              />
            </div>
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
