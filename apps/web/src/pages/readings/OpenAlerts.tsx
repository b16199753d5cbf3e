import { Link } from "@tanstack/react-router";
import type { Row } from "@trunkwatch/api";
import type { Alert } from "@trunkwatch/api/alerts";
import type { ReactElement } from "react";
import { alertLink } from "../../alerts/links.ts";
import { OPEN, useAlerts } from "../../alerts/queries.ts";
import { formatNumber } from "../../format/quantity.ts";
import { Age } from "../../ui/Age.tsx";
import { Mark } from "../../ui/marks.tsx";
import { Panel } from "../../ui/Panel.tsx";
import styles from "./detail.module.css";

const MOST_SHOWN = 4;

/** The reasons of a component that is not up are on the page already. */
const addsToReasons = ({ component, summary }: Alert, row: Row): boolean =>
  component !== row.name || summary !== row.reasons.join("; ");

/** One line for each open alert of a component and of its parts. Nothing if there is none. */
export function OpenAlerts({ row }: { row: Row }): ReactElement | null {
  const { data } = useAlerts({ switchId: row.switchId, component: row.name, state: OPEN, limit: MOST_SHOWN });
  if (!data?.total) return null;
  const note = data.total > MOST_SHOWN && `${MOST_SHOWN} of ${formatNumber(data.total)}; all are in the alert history`;
  return (
    <Panel title="Open alerts" note={note} flush>
      <ul className={styles.openAlerts}>
        {data.items.map((alert) => (
          <li key={alert.id}>
            {alert.state === "firing" ? <Mark tone={alert.severity} /> : <span className="muted">Pending</span>}
            <span>
              <Link {...alertLink(alert.id)}>{alert.name}</Link> {alert.component !== row.name && alert.component}{" "}
              {addsToReasons(alert, row) && <span className="muted">{alert.summary}</span>}
            </span>
            <span className="muted">
              <Age since={alert.startedAt} />
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
