import { Link } from "@tanstack/react-router";
import { eventSchema, listOf, type StateEvent } from "@trunkwatch/api";
import { KIND_IDS, type KindId } from "@trunkwatch/passport/kinds";
import type { ReactElement } from "react";
import { useApi } from "../api/queries.ts";
import { rangeSearch } from "../chart/range.ts";
import { useRangeParams } from "../chart/use-range.ts";
import { capitalize } from "../format/words.ts";
import { useUrlState } from "../routing/url-state.ts";
import { Moment } from "../ui/Age.tsx";
import { ToneIcon } from "../ui/marks.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { NamedLink } from "./links.tsx";
import styles from "./readings.module.css";

const EQUIPMENT = KIND_IDS.filter((kind) => kind !== "circuit" && kind !== "porsConnection");

interface RecentChangesProps {
  switchId?: string;
  kind?: KindId;
  name?: string;
  limit?: number;
  hideEmpty?: boolean;
  /** Leaves out circuits and PORS connections, which follow a fault by the hundred. */
  equipmentOnly?: boolean;
}

/** The latest state changes of the network, a switch or one reading: within the page's time range, if it is fixed. */
export function RecentChanges({
  limit = 8,
  hideEmpty,
  equipmentOnly,
  ...scope
}: RecentChangesProps): ReactElement | null {
  const [url] = useUrlState();
  const period = useRangeParams("all");
  const isPast = period.to !== undefined;
  const query = useApi("events", "/events", listOf(eventSchema), {
    params: { ...(equipmentOnly && { kind: EQUIPMENT }), ...scope, ...(isPast && period), limit },
    switchId: scope.switchId,
  });
  if (hideEmpty && !isPast && !query.error && !query.data?.total) return null;
  return (
    <Panel
      title={isPast ? "Changes in this time range" : "Recent changes"}
      flush
      actions={
        <Link to="/changes" search={{ ...scope, ...(isPast && rangeSearch(url)) }}>
          All changes
        </Link>
      }
    >
      <Loaded query={query} height={100}>
        {({ items }) =>
          items.length === 0 ? (
            <Empty title="No state changes" />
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
