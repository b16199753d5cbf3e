import { Link } from "@tanstack/react-router";
import { eventSchema, listOf } from "@trunkwatch/api";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useApi } from "../api/queries.ts";
import { Moment } from "../ui/Age.tsx";
import { ToneIcon } from "../ui/marks.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { NamedLink } from "./links.tsx";
import styles from "./readings.module.css";

interface RecentChangesProps {
  switchId?: string;
  kind?: KindId;
  name?: string;
  limit?: number;
}

/** The latest state changes of the network, a switch or one reading. */
export function RecentChanges({ limit = 8, ...scope }: RecentChangesProps): ReactElement {
  const query = useApi("events", "/events", listOf(eventSchema), {
    params: { ...scope, limit },
    switchId: scope.switchId,
  });
  return (
    <Panel
      title="Recent changes"
      flush
      actions={
        <Link to="/changes" search={scope}>
          All changes
        </Link>
      }
    >
      <Loaded query={query} height={100}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No change of state has been seen" />
          ) : (
            <ul className={styles.events}>
              {items.map(({ id, at, to, switchId, switchName, kind, name, message }) => (
                <li key={id}>
                  <ToneIcon tone={to ?? "unknown"} />
                  <span>
                    {!scope.name && (
                      <NamedLink
                        {...{ switchId, kind, name }}
                        switchName={scope.switchId && kind !== "switch" ? undefined : switchName}
                      />
                    )}{" "}
                    <span className={scope.name ? undefined : "muted"}>{message}</span>
                  </span>
                  <span className="muted">
                    <Moment at={at} />
                  </span>
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  );
}
