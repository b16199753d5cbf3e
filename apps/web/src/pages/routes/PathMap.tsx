import type { Routing, TrunkRef } from "@trunkwatch/api/planning";
import type { Area } from "@trunkwatch/api/topology";
import { type ReactElement, useState } from "react";
import { Loaded } from "../../ui/states.tsx";
import { NetworkMap } from "../map/NetworkMap.tsx";
import { useOpening } from "../map/opening.ts";
import { useMapView } from "../map/use-topology.ts";
import styles from "../planning/planning.module.css";
import { routable } from "../planning/WithTrunks.tsx";

/** In a larger network, the map closes in on the route. */
export const LEGIBLE_NODES = 40;

const MOST_SHOWN = 100;

interface PathMapProps {
  routing: Routing["routing"];
  /** Marked even where no hop reaches them. */
  ends: readonly string[];
  hops: readonly TrunkRef[];
}

export function PathMap({ routing, ends, hops }: PathMapProps): ReactElement {
  const nodes = [...new Set([...ends, ...hops.flatMap(({ from, to }) => [from.nodeId, to.nodeId])])];
  const [area, setArea] = useState<Area | null>(null);
  const query = useMapView(null, { area, show: nodes.slice(0, MOST_SHOWN) });
  const opening = useOpening();
  return (
    <Loaded query={query} height={320}>
      {(topology) => (
        <div className={styles.map}>
          <NetworkMap
            topology={routable(topology, routing)}
            onAreaChange={setArea}
            colouring="reservation"
            highlighted={{ nodes, links: hops.map(({ linkId }) => linkId) }}
            focus={topology.nodes.length > LEGIBLE_NODES ? nodes : undefined}
            {...opening}
          />
        </div>
      )}
    </Loaded>
  );
}
