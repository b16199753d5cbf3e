import { Link } from "@tanstack/react-router";
import { eventSchema, listOf, type StateEvent } from "@trunkwatch/api";
import type { KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useApi } from "../api/queries.ts";
import { capitalize } from "../format/words.ts";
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
              {items.map((event) => (
                <Change key={event.id} event={event} scope={scope} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  );
}

function Change({ event, scope }: { event: StateEvent; scope: RecentChangesProps }): ReactElement {
  const { at, type, to, switchId, switchName, kind, name, message } = event;
  const text = type === "health" && to && to !== "up" ? `${capitalize(to)} · ${message}` : message;
  return (
    <li>
      <ToneIcon tone={to ?? "unknown"} />
      <span>
        {scope.name ? (
          text
        ) : (
          <NamedLink
            {...{ switchId, kind, name }}
            switchName={scope.switchId && kind !== "switch" ? undefined : switchName}
          />
        )}
      </span>
      <span className="muted">
        <Moment at={at} />
      </span>
      {!scope.name && (
        <small className={styles.message} title={text}>
          {text}
        </small>
      )}
    </li>
  );
}
