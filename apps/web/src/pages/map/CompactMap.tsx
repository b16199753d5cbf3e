import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { Panel } from "../../ui/Panel.tsx";
import { Loaded } from "../../ui/states.tsx";
import styles from "./MapPage.module.css";
import { NetworkMap } from "./NetworkMap.tsx";
import { useOpening } from "./opening.ts";
import { useMapView } from "./use-map-view.ts";

/** The overview's panel. It grows to the height of its row. */
export function CompactMap({ tag }: { tag?: string }): ReactElement {
  const opening = useOpening();
  const whole = (
    <Link to="/map" search={{ tag }}>
      Open the map
    </Link>
  );
  return (
    <Panel title="Map" note="utilization" actions={whole} flush>
      <div className={styles.compact}>
        <Loaded query={useMapView(tag)} height={300}>
          {(topology) => <NetworkMap topology={topology} variant="compact" {...opening} />}
        </Loaded>
      </div>
    </Panel>
  );
}
