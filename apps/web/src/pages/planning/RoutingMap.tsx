import type { Routing, TrunkRef } from "@trunkwatch/api/planning";
import type { Area } from "@trunkwatch/api/topology";
import { type ReactElement, useMemo, useState } from "react";
import { Loaded } from "../../ui/states.tsx";
import { NetworkMap, type NetworkMapProps } from "../map/NetworkMap.tsx";
import { useOpening } from "../map/opening.ts";
import { useMapView } from "../map/use-map-view.ts";
import styles from "./planning.module.css";
import { routable } from "./WithTrunks.tsx";

/** In a larger network, the map zooms in on the nodes in question. */
const LEGIBLE_NODES = 40;
const MOST_SHOWN = 100;

interface RoutingMapProps extends Omit<NetworkMapProps, "topology" | "focus">, Pick<Routing, "routing"> {
  /** The nodes in question. They stay out of clusters. */
  nodes: readonly string[];
}

/** The links that PORS or PNNI routes over, coloured by reservation. */
export function RoutingMap({ routing, nodes, ...map }: RoutingMapProps): ReactElement {
  const [area, setArea] = useState<Area | null>(null);
  const whole = useMapView().data?.whole;
  const query = useMapView(null, whole && { area, show: nodes.slice(0, MOST_SHOWN) });
  const topology = useMemo(() => query.data && routable(query.data, routing), [query.data, routing]);
  return (
    <Loaded query={query} height={320}>
      {() =>
        topology && (
          <div className={styles.map}>
            <NetworkMap
              topology={topology}
              onAreaChange={setArea}
              colouring="reservation"
              focus={(whole?.nodes ?? topology.nodes.length) > LEGIBLE_NODES ? nodes : undefined}
              {...map}
            />
          </div>
        )
      }
    </Loaded>
  );
}

interface PathMapProps extends Pick<RoutingMapProps, "routing" | "onSelectNode"> {
  /** Marked even where no hop reaches them. */
  ends: readonly string[];
  hops: readonly TrunkRef[];
}

/** A click opens a node or link, unless `onSelectNode` has another use for it. */
export function PathMap({ routing, ends, hops, onSelectNode }: PathMapProps): ReactElement {
  const nodes = [...new Set([...ends, ...hops.flatMap(({ from, to }) => [from.nodeId, to.nodeId])])];
  const opening = useOpening();
  return (
    <RoutingMap
      routing={routing}
      nodes={nodes}
      highlighted={{ nodes, links: hops.map(({ linkId }) => linkId) }}
      {...(onSelectNode ? { onSelectNode } : opening)}
    />
  );
}
