import type { Routing } from "@trunkwatch/api/planning";
import type { MapView } from "@trunkwatch/api/topology";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useMapView } from "../map/use-map-view.ts";

interface WithTrunksProps extends Pick<Routing, "routing"> {
  children: (topology: MapView) => ReactNode;
}

/** PORS paths take only trunks, and PNNI routes only PNNI links whose two ends are polled. */
export function routable(topology: MapView, routing: Routing["routing"]): MapView {
  const links = topology.links.filter(
    ({ type, ends: [near, far] }) =>
      (routing === "pnni" ? type === "pnni" && far.switchId : type === "trunk" && far.nodeId) &&
      far.nodeId !== near.nodeId,
  );
  const joined = new Set(links.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)));
  const nodes = topology.nodes.filter(
    ({ id, switchId, cluster }) => joined.has(id) || cluster || (switchId && routing === "pors"),
  );
  return { ...topology, links, nodes };
}

function Trunks({ all, routing, children }: WithTrunksProps & { all: MapView }): ReactNode {
  const topology = useMemo(() => routable(all, routing), [all, routing]);
  // Where only the chosen routing has no links, the form must stay so that the other can be chosen.
  if (all.links.length > 0) return children(topology);
  return (
    <Panel>
      <Empty title="No trunks are known yet">This question needs a polled switch with a trunk to another node.</Empty>
    </Panel>
  );
}

export function WithTrunks(props: WithTrunksProps): ReactElement {
  return (
    <Loaded query={useMapView()} height={400}>
      {(all) => <Trunks all={all} {...props} />}
    </Loaded>
  );
}
