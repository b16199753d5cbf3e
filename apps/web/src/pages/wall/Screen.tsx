import type { Alert } from "@trunkwatch/api/alerts";
import type { WallScreen } from "@trunkwatch/api/walls";
import { type ReactElement, useMemo } from "react";
import { NetworkMap } from "../map/NetworkMap.tsx";
import panelStyles from "./panels.module.css";
import { AlertsPanel, PoolsPanel, TrunksPanel } from "./panels.tsx";
import type { WallData } from "./use-wall-data.ts";
import styles from "./Wall.module.css";

/** As many as fit in portrait beside every other panel. */
const FEW_ALERTS = 2;

interface ScreenProps {
  screen: WallScreen;
  data: WallData;
  newCriticals: readonly Alert[];
}

/** The map leads, with the rankings under it and the alerts beside it. Panels that are left out give up their room. */
export function Screen({ screen: { panels, colouring }, data, newCriticals }: ScreenProps): ReactElement {
  const [map, alerts, trunks, pools] = (["map", "alerts", "trunks", "pools"] as const).map((name) =>
    panels.includes(name),
  );
  const critical = useMemo(() => {
    const alerted = data.alerts.items.filter(({ incidentSeverity }) => incidentSeverity === "critical");
    const switchIds = new Set<string | null>(alerted.map(({ switchId }) => switchId));
    return data.topology.nodes.filter(({ switchId }) => switchId && switchIds.has(switchId)).map(({ id }) => id);
  }, [data.alerts, data.topology]);
  return (
    <div
      className={styles.screen}
      data-map={map || undefined}
      data-alerts={alerts || undefined}
      data-crowded={data.alerts.total > FEW_ALERTS || undefined}
    >
      {(map || trunks || pools) && (
        <div className={styles.main}>
          {map && (
            <section className={`${panelStyles.panel} ${styles.map}`} aria-label="Map">
              <NetworkMap topology={data.topology} variant="wall" colouring={colouring} named={critical} />
            </section>
          )}
          {(trunks || pools) && (
            <div className={styles.rankings}>
              {trunks && <TrunksPanel topology={data.topology} />}
              {pools && <PoolsPanel pools={data.pools} />}
            </div>
          )}
        </div>
      )}
      {alerts && <AlertsPanel alerts={data.alerts} fresh={newCriticals} />}
    </div>
  );
}
