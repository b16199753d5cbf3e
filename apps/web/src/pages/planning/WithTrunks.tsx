import type { Topology } from "@trunkwatch/api/topology";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { Panel } from "../../ui/Panel.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useTopology } from "../map/use-topology.ts";

/** Paths take no PNNI links, so the maps here leave them out. */
function trunksOnly(topology: Topology): Topology {
  const links = topology.links.filter(
    ({ type, ends: [near, far] }) => type === "trunk" && far.nodeId && far.nodeId !== near.nodeId,
  );
  const joined = new Set(links.flatMap(({ ends }) => ends.map(({ nodeId }) => nodeId)));
  return { ...topology, links, nodes: topology.nodes.filter(({ id, switchId }) => switchId || joined.has(id)) };
}

function Trunks({ all, children }: { all: Topology; children: (topology: Topology) => ReactNode }): ReactNode {
  const topology = useMemo(() => trunksOnly(all), [all]);
  if (topology.links.length > 0) return children(topology);
  return (
    <Panel>
      <Empty title="No trunks are known yet">This question needs a polled switch with a trunk to another node.</Empty>
    </Panel>
  );
}

export function WithTrunks({ children }: { children: (topology: Topology) => ReactNode }): ReactElement {
  return (
    <Loaded query={useTopology()} height={400}>
      {(all) => <Trunks all={all}>{children}</Trunks>}
    </Loaded>
  );
}
