import type { Row } from "@trunkwatch/api";
import type { ReactElement } from "react";
import { capitalize } from "../../format/words.ts";
import { ComponentLink } from "../../readings/links.tsx";
import { Age, Moment } from "../../ui/Age.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { Notice } from "../../ui/states.tsx";

/** What is wrong with a reading, since when, and the operators' note on it. */
export function Condition({ row }: { row: Row }): ReactElement {
  const [carrier] = row.dependsOn ?? [];
  return (
    <>
      {row.stale && (
        <Notice title="These values are stale.">
          They could not be refreshed, and are as read at <Moment at={row.readAt} /> (<Age since={row.readAt} ago />
          ).
        </Notice>
      )}
      {row.health !== "up" && (
        <Notice
          tone={row.stale ? "unknown" : row.health}
          title={
            <>
              {capitalize(row.health)} since {!row.sinceKnown && "at least "}
              <Moment at={row.since} /> (<Age since={row.since} />
              ).
            </>
          }
        >
          {row.reasons.map((reason) => reason.replace(/\.?$/, ". ")).join("")}
          {carrier && row.health === "down" && (
            <>
              Depends on <ComponentLink switchId={row.switchId} name={carrier} />.
            </>
          )}
        </Notice>
      )}
      {row.note && (
        <Panel title="Note">
          <p style={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>{row.note}</p>
        </Panel>
      )}
    </>
  );
}
